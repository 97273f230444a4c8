package org.calderon.format.eitcsv;

import java.util.Arrays;
import java.util.List;
import org.calderon.api.Name;
import org.calderon.api.Settings;
import org.calderon.api.io.Content;
import org.calderon.api.io.InputFile;
import org.calderon.api.io.Reader;
import org.calderon.eit.EitData;
import org.calderon.eit.EitRecording;
import org.calderon.text.Table;
import org.calderon.text.TextFile;
import org.osgi.service.component.annotations.Component;

/** Reads EIT measurements from a table with a row for each reading, or for each pattern. */
@Component
@Name("eit-csv")
public final class EitCsvReader implements Reader {
    @Override
    public boolean recognizes(InputFile file) {
        return Table.likelyHeaders(TextFile.head(file)).stream()
                .anyMatch(names -> PairRows.resembles(names) || PatternRows.resembles(names));
    }

    @Override
    public Content read(InputFile file, Settings settings) {
        TextFile text = TextFile.of(file);
        List<List<String>> headers = Table.likelyHeaders(TextFile.head(file));
        boolean pairs = headers.stream().anyMatch(names -> names.containsAll(PairRows.ELECTRODES))
                || headers.stream().noneMatch(PatternRows::resembles);
        Table table = pairs ? PairRows.table(text) : PatternRows.table(text);
        if (table.rows() == 0) {
            throw table.headerError("there are no readings below the header", "Add a row for each");
        }
        Preamble preamble = Preamble.read(text, table.comments());
        FrameBuilder frame = pairs ? PairRows.read(table, preamble) : new PatternRows(table, preamble).read();
        if (Arrays.stream(frame.values()).allMatch(Double::isNaN)) {
            throw text.error(0, "every reading is missing", "Fill in the measured values");
        }
        EitData all = new EitData("eit-csv", file.name(), frame.protocol(), frame.values(), preamble.settings());
        if (!table.has(FrameColumn.NAME)) {
            return all;
        }
        EitRecording recording = FrameColumn.split(table, all, preamble.frameRate());
        return recording.frames() == 1 ? all : recording;
    }
}
