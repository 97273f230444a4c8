package org.calderon.internal.study;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One key of a study, as it was declared.
 *
 * @param list whether it takes a list of values of its type
 * @param defaultValue a string, number, boolean or list of them; empty if the key may be absent
 * @param choices the only values allowed, or empty
 * @param unit empty if there is none
 */
public record Declaration(
        String table,
        String key,
        Type type,
        boolean list,
        Optional<Object> defaultValue,
        OptionalDouble min,
        OptionalDouble max,
        List<String> choices,
        String unit,
        String help) {
    /** What a value is. */
    public enum Type {
        TEXT,
        FILE,
        NUMBER,
        INTEGER,
        BOOLEAN
    }

    /** The key as {@code table.key}. */
    public String name() {
        return table + "." + key;
    }
}
