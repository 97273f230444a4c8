package org.calderon.format.inclusions;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.calderon.api.Name;
import org.calderon.api.Settings;
import org.calderon.api.result.Inclusion;
import org.calderon.api.result.Result;
import org.calderon.api.result.Writer;
import org.calderon.text.TableWriter;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Writes {@code inclusions.csv}: a row for each inclusion that an analysis has found. */
@Component
@Name("inclusions")
@Designate(ocd = InclusionWriter.Config.class)
public final class InclusionWriter implements Writer {

    @ObjectClassDefinition(description = "inclusions.csv: the centre, size, sign and peak of each inclusion")
    public @interface Config {}

    @Override
    public void write(Result result, Settings settings, Path folder) throws IOException {
        if (result.fit().isEmpty()) {
            return;
        }
        List<String> header = new ArrayList<>(List.of("field", "sign"));
        header.addAll(result.scene().axes());
        header.addAll(List.of(result.mesh().dimension() == 3 ? "volume" : "area", "peak"));
        try (TableWriter table = TableWriter.create(folder.resolve("inclusions.csv"))) {
            table.header(header);
            for (Inclusion inclusion : result.inclusions()) {
                List<Object> row = new ArrayList<>(List.of(inclusion.field(), (long) inclusion.sign()));
                Arrays.stream(inclusion.centre()).forEach(row::add);
                row.addAll(List.of(inclusion.size(), inclusion.peak()));
                table.row(row);
            }
        }
    }
}
