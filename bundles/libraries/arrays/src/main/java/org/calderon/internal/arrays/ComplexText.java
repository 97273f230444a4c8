package org.calderon.internal.arrays;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.calderon.api.io.InputFile;
import org.calderon.text.TextFile;

/**
 * Text whose cells may be complex, as 1.5-0.2j or (1.5-0.2i), as two texts of real numbers with the same lines. The second
 * has the sum of both parts, so that a cell without an imaginary part is the same in both.
 *
 * @param sums empty if no cell is complex
 */
public record ComplexText(TextFile real, Optional<TextFile> sums) {
    private static final String SIZE = "(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d{1,3})?+";
    private static final Pattern COMPLEX =
            Pattern.compile("\\(?(?<![\\w.])([+-]?" + SIZE + ") ?([+-]) ?(" + SIZE + ")[ijIJ]\\b\\)?");

    public static ComplexText of(InputFile file, String text) {
        String real = withoutImaginaryParts(text);
        return new ComplexText(
                textFile(file, real),
                real.equals(text)
                        ? Optional.empty()
                        : Optional.of(textFile(file, COMPLEX.matcher(text).replaceAll(ComplexText::sum))));
    }

    public static String withoutImaginaryParts(String text) {
        return COMPLEX.matcher(text).replaceAll("$1");
    }

    private static String sum(MatchResult cell) {
        return Double.toString(Double.parseDouble(cell.group(1)) + Double.parseDouble(cell.group(2) + cell.group(3)));
    }

    private static TextFile textFile(InputFile file, String text) {
        return TextFile.of(new InputFile(file.path(), text.getBytes(StandardCharsets.UTF_8)));
    }
}
