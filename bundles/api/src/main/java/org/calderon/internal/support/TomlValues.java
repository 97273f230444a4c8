package org.calderon.internal.support;

import java.io.File;
import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Spells values as TOML that reads back to the same values. */
public final class TomlValues {
    private static final Pattern BARE_KEY = Pattern.compile("[a-z0-9_-]+");

    /** The characters with a short escape, and the letter that follows the backslash for each. */
    private static final String ESCAPED = "\"\\\b\t\n\f\r";

    private static final String ESCAPES = "\"\\btnfr";

    private TomlValues() {}

    /**
     * Spells a text, path, number or boolean, or an array, list or map of them.
     *
     * @throws IllegalArgumentException for anything else, with what it is as the message
     */
    public static String of(@Nullable Object value) {
        if (value instanceof Double || value instanceof Float) {
            return decimal(value.toString());
        }
        if (value instanceof Number || value instanceof Boolean) {
            return value.toString();
        }
        if (value instanceof CharSequence || value instanceof Path || value instanceof File) {
            return quoted(value.toString());
        }
        if (value instanceof Map<?, ?> table) {
            return table.entrySet().stream()
                    .map(entry -> key(entry.getKey()) + " = " + of(entry.getValue()))
                    .collect(Collectors.joining(", ", "{ ", " }"));
        }
        if (value instanceof List<?> list) {
            List<String> items = list.stream().map(TomlValues::of).toList();
            boolean ofTables = !list.isEmpty() && list.get(0) instanceof Map;
            return ofTables ? "[\n  " + String.join(",\n  ", items) + ",\n]" : "[" + String.join(", ", items) + "]";
        }
        if (value != null && value.getClass().isArray()) {
            return of(IntStream.range(0, Array.getLength(value))
                    .mapToObj(i -> Array.get(value, i))
                    .toList());
        }
        throw new IllegalArgumentException(
                value == null ? "null" : "a " + value.getClass().getName());
    }

    /** A study's bare keys are read in lower case, so one with a capital is quoted. */
    private static String key(@Nullable Object key) {
        return key instanceof String name && BARE_KEY.matcher(name).matches() ? name : of(key);
    }

    private static String decimal(String java) {
        return java.replace("Infinity", "inf")
                .replace("NaN", "nan")
                .replace(".0E", "E")
                .replace('E', 'e');
    }

    /** All but printable ASCII is escaped, so that the text survives any editor and console. */
    private static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        text.codePoints().forEach(c -> {
            if (ESCAPED.indexOf(c) >= 0) {
                quoted.append('\\').append(ESCAPES.charAt(ESCAPED.indexOf(c)));
            } else if (c >= ' ' && c <= '~') {
                quoted.append((char) c);
            } else {
                quoted.append(String.format(Locale.ROOT, Character.isBmpCodePoint(c) ? "\\u%04x" : "\\U%08x", c));
            }
        });
        return quoted.append('"').toString();
    }
}
