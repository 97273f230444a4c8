package org.calderon.survey;

import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.calderon.text.Numbers;

/** Numbers in messages. */
final class MessageNumbers {
    private MessageNumbers() {}

    @SuppressWarnings("AnnotateFormatMethod") // Error Prone's annotations are not on the class path.
    static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }

    static String rounded(double value, int digits) {
        return Numbers.format(Double.parseDouble(String.format(Locale.ROOT, "%." + (digits - 1) + "e", value)));
    }

    static String percent(double fraction) {
        return rounded(100 * fraction, 2) + " %";
    }

    /** Such as "3 with no current, 1 with no value". */
    static String counts(Map<String, Integer> causes) {
        return causes.entrySet().stream()
                .map(e -> e.getValue() + " " + e.getKey())
                .collect(Collectors.joining(", "));
    }
}
