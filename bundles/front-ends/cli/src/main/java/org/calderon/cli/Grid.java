package org.calderon.cli;

import java.util.ArrayList;
import java.util.List;
import org.calderon.api.InputException;
import org.calderon.pipeline.Request.Assignment;

/** The value of one {@code --grid}. */
final class Grid {
    private Grid() {}

    /** One assignment for each distinct value. A comma within quotes or brackets does not separate values. */
    static List<Assignment> parse(String text) {
        String origin = "--grid " + text;
        int equals = text.indexOf('=');
        List<String> values = split(text.substring(equals + 1));
        if (equals <= 0 || values.contains("")) {
            throw new InputException(
                    origin,
                    "this is not of the form table.key=a,b,c",
                    "Write it as in --grid regularizer.use=tv,h1, with no space after a comma");
        }
        String key = text.substring(0, equals).strip();
        return values.stream()
                .distinct()
                .map(value -> new Assignment(key, value, origin))
                .toList();
    }

    private static List<String> split(String list) {
        List<String> values = new ArrayList<>();
        int start = 0;
        int depth = 0;
        boolean quoted = false;
        for (int k = 0; k < list.length(); k++) {
            char c = list.charAt(k);
            if (c == '"') {
                quoted = !quoted;
            } else if (!quoted && "([{".indexOf(c) >= 0) {
                depth++;
            } else if (!quoted && ")]}".indexOf(c) >= 0) {
                depth--;
            } else if (!quoted && depth == 0 && c == ',') {
                values.add(list.substring(start, k).strip());
                start = k + 1;
            }
        }
        values.add(list.substring(start).strip());
        return values;
    }
}
