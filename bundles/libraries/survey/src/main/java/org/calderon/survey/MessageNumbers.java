package org.calderon.survey;

import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.calderon.api.Messages;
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

    /** Says that readings were dropped. Over a fifth of them is a warning. */
    static void dropped(String message, double share, Messages messages) {
        if (share > 0.2) {
            messages.warn(message + ". So many point to poor contacts or a weak signal; check the instrument's log");
        } else {
            messages.note(message);
        }
    }
}
