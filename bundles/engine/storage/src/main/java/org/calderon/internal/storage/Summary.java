package org.calderon.internal.storage;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.calderon.api.InputException;
import org.calderon.api.io.InputFile;

/** A result's {@code summary.json}. A value is named by its path of keys and indices, as in "levels", "0", "nodes". */
final class Summary {
    static final String FILE = "summary.json";

    private final InputFile file;
    private final Object root;

    private Summary(InputFile file) {
        this.file = file;
        try (JsonParser json = new JsonFactory().createParser(file.bytes())) {
            if (json.nextToken() != JsonToken.START_OBJECT) {
                throw StoredFormat.damaged(file, "this is not a JSON object");
            }
            this.root = value(json);
        } catch (IOException e) {
            throw StoredFormat.damaged(file, "this is not valid JSON, and may be cut short");
        }
    }

    /** Refuses a newer format before it looks at anything else. */
    static Summary read(InputFile file) {
        Summary summary = new Summary(file);
        StoredFormat.check(file, "result", summary.format());
        return summary;
    }

    /** The format of the result in a folder; empty if it has no summary, or a damaged one. */
    static Optional<BigInteger> statedFormat(Path folder) {
        try {
            return Optional.of(new Summary(InputFile.read(folder.resolve(FILE))).format());
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    private BigInteger format() {
        return BigInteger.valueOf(count("format"));
    }

    boolean has(String... path) {
        return find(path).isPresent();
    }

    String text(String... path) {
        return get(String.class, "text", path);
    }

    List<String> texts(String list) {
        return keys(list).stream().map(index -> text(list, index)).toList();
    }

    /** NaN where the run had no finite number. */
    double number(String... path) {
        return get(Double.class, "number", path);
    }

    int count(String... path) {
        double value = number(path);
        if (value < 0 || value != (int) value) {
            throw StoredFormat.damaged(file, String.join(".", path) + " is not a whole number from 0 upwards");
        }
        return (int) value;
    }

    /** The keys of an object, or the indices of a list, in order. */
    List<String> keys(String... path) {
        Map<?, ?> children = get(Map.class, "list or object", path);
        return children.keySet().stream().map(Object::toString).toList();
    }

    private <T> T get(Class<T> type, String noun, String... path) {
        return find(path)
                .filter(type::isInstance)
                .map(type::cast)
                .orElseThrow(() -> StoredFormat.damaged(file, "there is no " + noun + " " + String.join(".", path)));
    }

    private Optional<Object> find(String... path) {
        Object value = root;
        for (String key : path) {
            value = value instanceof Map<?, ?> children ? children.get(key) : null;
        }
        return Optional.ofNullable(value);
    }

    private static Object value(JsonParser json) throws IOException {
        JsonToken token = json.currentToken();
        if (token.isStructStart()) {
            Map<String, Object> children = new LinkedHashMap<>();
            while (!json.nextValue().isStructEnd()) {
                String key = token == JsonToken.START_OBJECT ? json.currentName() : Integer.toString(children.size());
                children.put(key, value(json));
            }
            return children;
        }
        if (token == JsonToken.VALUE_NULL) {
            return Double.NaN;
        }
        return token.isNumeric() ? (Object) json.getDoubleValue() : json.getText();
    }
}
