package org.calderon.format.das;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.calderon.api.Name;
import org.calderon.api.Settings;
import org.calderon.api.io.InputFile;
import org.calderon.api.io.Reader;
import org.calderon.internal.survey.DamagedRows;
import org.calderon.survey.Survey;
import org.calderon.survey.Words;
import org.calderon.text.TextFile;
import org.osgi.service.component.annotations.Component;

/** Reads the .data files of the MPT DAS-1, which are those of ERTLab: two blocks of rows, and keywords that number their columns. */
@Component
@Name("das-1")
public final class DasReader implements Reader {
    private static final Pattern START = Pattern.compile("(?im)^#(?:elec|data)_start\\b|^!.*ERTLab");
    private static final Pattern WORD = Pattern.compile("[^\\h;\"=]+");
    private static final Pattern ADDRESS = Pattern.compile("(?<![^\\h;])(\\d{3}),(\\d{2,3})(?![^\\h;])");

    @Override
    public boolean yields() {
        return true;
    }

    @Override
    public boolean recognizes(InputFile file) {
        return START.matcher(TextFile.head(file)).find();
    }

    @Override
    public Survey read(InputFile file, Settings settings) {
        TextFile text = TextFile.of(file);
        List<String> lines = text.lines();
        List<Words> rows = IntStream.range(0, lines.size())
                .mapToObj(i -> new Words(text, i + 1, words(lines.get(i)), true))
                .filter(row -> !row.isBlank())
                .toList();
        return DamagedRows.tolerating(damage -> new Blocks(text, rows).survey(damage));
    }

    /** A comma parts a cable from its electrode, and an exclamation mark starts a comment. */
    private static List<String> words(String line) {
        return WORD.matcher(ADDRESS.matcher(line.replaceFirst("!.*", "")).replaceAll("$1 $2"))
                .results()
                .map(MatchResult::group)
                .toList();
    }
}
