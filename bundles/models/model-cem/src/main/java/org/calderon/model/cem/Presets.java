package org.calderon.model.cem;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Properties;
import java.util.TreeMap;
import org.calderon.api.model.Assumption;
import org.calderon.text.Numbers;

/** Sets of assumed settings, held as resources with one {@code table.key = value} a line. */
final class Presets {
    private Presets() {}

    static boolean exists(String name) {
        return Presets.class.getResource("presets/" + name + ".properties") != null;
    }

    static Assumption load(String name, String reason) {
        Properties lines = new Properties();
        try (InputStream resource = Presets.class.getResourceAsStream("presets/" + name + ".properties")) {
            lines.load(Objects.requireNonNull(resource, name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Map<String, Object> settings = new TreeMap<>();
        lines.forEach((key, text) -> settings.put(key.toString(), value(text.toString())));
        return new Assumption(reason, settings);
    }

    private static Object value(String text) {
        if (text.equals("true") || text.equals("false")) {
            return Boolean.valueOf(text);
        }
        if (text.matches("-?\\d+")) {
            return Long.valueOf(text);
        }
        OptionalDouble number = Numbers.parse(text);
        return number.isPresent() ? (Object) number.getAsDouble() : text;
    }
}
