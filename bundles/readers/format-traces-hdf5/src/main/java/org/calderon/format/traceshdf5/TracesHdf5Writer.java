package org.calderon.format.traceshdf5;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.exceptions.HdfException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.calderon.api.Name;
import org.calderon.api.Settings;
import org.calderon.api.io.DataSet;
import org.calderon.api.result.Result;
import org.calderon.api.result.Writer;
import org.calderon.timedomain.Traces;
import org.osgi.service.component.annotations.Component;

/** Stores simulated traces as {@code data.h5}, and those of the empty medium as {@code reference.h5}. */
@Component
@Name("traces-hdf5")
public final class TracesHdf5Writer implements Writer {
    @Override
    public void write(Result result, Settings settings, Path folder) throws IOException {
        write(result.simulated(), folder.resolve("data.h5"));
        write(result.simulatedReference(), folder.resolve("reference.h5"));
    }

    private static void write(Optional<DataSet> data, Path path) throws IOException {
        if (!(data.orElse(null) instanceof Traces traces)) {
            return;
        }
        try (WritableHdfFile hdf = HdfFile.write(path)) {
            hdf.putDataset(NumericArray.TIME, traces.times());
            hdf.putDataset(NumericArray.RECEIVERS, traces.receivers().toArray(double[][]::new));
            hdf.putDataset(NumericArray.TRACES, nested(traces));
            Attributes.write(traces.settings(), hdf);
        } catch (HdfException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private static double[][][][] nested(Traces traces) {
        double[][][][] nested = new double[traces.sources()][traces.receivers().size()][traces.components()][];
        for (int source = 0; source < traces.sources(); source++) {
            for (int receiver = 0; receiver < traces.receivers().size(); receiver++) {
                for (int component = 0; component < traces.components(); component++) {
                    int from = traces.offset(source, receiver, component);
                    nested[source][receiver][component] =
                            Arrays.copyOfRange(traces.values(), from, from + traces.times().length);
                }
            }
        }
        return nested;
    }
}
