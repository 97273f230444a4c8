package org.calderon.model.cem;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.OptionalInt;
import org.calderon.api.InputException;
import org.calderon.api.Limit;
import org.calderon.api.Settings;
import org.calderon.api.io.InputFile;
import org.calderon.eit.NamedPatterns;
import org.calderon.eit.PatternTable;
import org.calderon.eit.Protocol;
import org.calderon.linalg.DenseMatrix;
import org.calderon.linalg.Vectors;

/** Makes the protocol of a simulation from names or tables. */
final class SimulatedProtocol {
    private SimulatedProtocol() {}

    static Protocol protocol(Settings settings, int electrodes, int rings) {
        NamedPatterns names = new NamedPatterns(rings, electrodes / rings);
        CemTables.Patterns table = settings.as(CemTables.Patterns.class);
        boolean fromFile = settings.has("excitation_file");
        DenseMatrix all = fromFile
                ? PatternTable.read(table.excitationFile(), OptionalInt.of(electrodes))
                : named(settings, "excitation", table.excitation(), names);
        if (table.count() > all.rows()) {
            throw settings.error(
                    "count", "is " + table.count() + ", but there are only " + all.rows() + " excitations", "Lower it");
        }
        int count = table.count() == 0 ? all.rows() : table.count();
        DenseMatrix excitations = new DenseMatrix(
                count, electrodes, Vectors.scaled(table.amplitude(), Arrays.copyOf(all.values(), count * electrodes)));
        for (int k = 0; k < count && table.drive() == Protocol.Drive.CURRENT; k++) {
            if (!Protocol.sumsToZero(excitations.row(k))) {
                String problem = "the currents of excitation " + (k + 1) + " do not sum to zero";
                String fix = "Let as much current leave the body as enters it";
                throw fromFile
                        ? new InputException(
                                InputFile.display(Path.of(table.excitationFile())) + ", row " + (k + 1), problem, fix)
                        : settings.error("excitation", "is " + table.excitation() + ", so " + problem, fix);
            }
        }
        DenseMatrix measurements = settings.has("measurement_file")
                ? PatternTable.read(table.measurementFile(), OptionalInt.of(electrodes))
                : named(settings, "measurement", table.measurement(), names);
        Limit.PLANNED_READINGS.check(
                (double) count * measurements.rows(), settings.place("measurement_file"), "Use fewer patterns");
        Protocol whole = Protocol.everyPair(table.drive(), excitations, measurements);
        Protocol kept = whole.keeping(i -> table.driven() || !whole.touchesDrivenElectrode(i));
        if (kept.readings() == 0) {
            throw settings.error("driven", "is false, but every reading involves a driven electrode", "Set it to true");
        }
        return kept;
    }

    private static DenseMatrix named(Settings settings, String key, String name, NamedPatterns names) {
        return names.get(name)
                .orElseThrow(() -> settings.error(key, "cannot be \"" + name + "\"", "Use " + names.choices()));
    }
}
