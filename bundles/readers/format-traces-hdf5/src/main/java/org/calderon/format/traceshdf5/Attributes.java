package org.calderon.format.traceshdf5;

import io.jhdf.api.Node;
import io.jhdf.api.WritableNode;
import java.lang.reflect.Array;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.calderon.api.InputException;
import org.calderon.api.io.InputFile;
import org.calderon.text.SettingValues;

/** Study settings as attributes named {@code table.key}. Lists and truth values may also be text, spelled as in a study. */
final class Attributes {
    private static final Pattern SETTING = Pattern.compile("[a-z][\\w-]++(?:\\.[a-z][\\w-]*+)++");
    private static final Pattern SPELLED = Pattern.compile("(?is)[\\[\"].*|true|false");

    private Attributes() {}

    static Map<String, Object> read(InputFile file, Node node) {
        Map<String, Object> settings = new TreeMap<>();
        node.getAttributes().forEach((key, attribute) -> {
            if (SETTING.matcher(key).matches()) {
                Supplier<InputException> error = () -> file.error(
                        "attribute " + key, "the value cannot be read", "Store a number, a text, or an array of them");
                Object data = Optional.ofNullable(attribute.getData()).orElseThrow(error);
                // MATLAB stores a number as an array of one.
                boolean single = data.getClass().isArray() && Array.getLength(data) == 1;
                settings.put(key, value(single ? Array.get(data, 0) : data, error));
            }
        });
        return settings;
    }

    static void write(Map<String, Object> settings, WritableNode node) {
        new TreeMap<>(settings).forEach((key, value) -> {
            boolean plain = value instanceof Number
                    || (value instanceof String text
                            && !text.isEmpty()
                            && !SPELLED.matcher(text).matches());
            node.putAttribute(key, plain ? value : SettingValues.format(value));
        });
    }

    private static Object value(Object data, Supplier<InputException> error) {
        if (data.getClass().isArray()) {
            return IntStream.range(0, Array.getLength(data))
                    .mapToObj(i -> value(Array.get(data, i), error))
                    .toList();
        }
        if (data instanceof Number number) {
            // A float32 stands for the decimal that was typed, and a whole double may be a count.
            double value = Double.parseDouble(number.toString());
            return value == (int) value ? (Object) (long) value : (Object) value;
        }
        if (data instanceof String text) {
            return SPELLED.matcher(text).matches() ? SettingValues.parse(text).orElseThrow(error) : text;
        }
        throw error.get();
    }
}
