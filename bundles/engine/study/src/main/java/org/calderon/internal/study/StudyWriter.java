package org.calderon.internal.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.calderon.internal.support.TomlValues;

/** Writes settings as TOML that reads back to the same values. */
public final class StudyWriter {
    private StudyWriter() {}

    /** A whole study from its values, and each stage's, by {@code table.key}. Tables keep the order in which they appear. */
    public static String study(Map<String, Object> values, List<Map<String, Object>> stages) {
        StringBuilder text = new StringBuilder("format = " + StudyFormat.CURRENT + "\n").append(tables("", values));
        stages.forEach(stage -> text.append("\n[[" + Layer.STAGES + "]]\n").append(tables(Layer.STAGES + ".", stage)));
        return text.toString();
    }

    private static String tables(String prefix, Map<String, Object> values) {
        Map<String, StringBuilder> tables = new LinkedHashMap<>();
        values.forEach((name, value) -> tables.computeIfAbsent(Study.tableOf(name), table -> new StringBuilder())
                .append(Study.keyOf(name))
                .append(" = ")
                .append(TomlValues.of(value))
                .append('\n'));
        StringBuilder text = new StringBuilder();
        tables.forEach((table, keys) ->
                text.append("\n[").append(prefix).append(table).append("]\n").append(keys));
        return text.toString();
    }
}
