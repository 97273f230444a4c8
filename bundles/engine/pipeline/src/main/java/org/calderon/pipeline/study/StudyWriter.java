package org.calderon.pipeline.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.tomlj.Toml;

/** Writes settings as TOML that reads back to the same values. */
public final class StudyWriter {
    private StudyWriter() {}

    /** A whole study from its values, and each stage's, by {@code table.key}. Tables keep the order in which they appear. */
    public static String study(Map<String, Object> values, List<Map<String, Object>> stages) {
        StringBuilder text = new StringBuilder("format = " + StudyReader.FORMAT + "\n").append(tables("", values));
        stages.forEach(stage -> text.append("\n[[" + Layer.STAGES + "]]\n").append(tables(Layer.STAGES + ".", stage)));
        return text.toString();
    }

    private static String tables(String prefix, Map<String, Object> values) {
        Map<String, StringBuilder> tables = new LinkedHashMap<>();
        values.forEach((name, value) -> tables.computeIfAbsent(Study.tableOf(name), table -> new StringBuilder())
                .append(Study.keyOf(name))
                .append(" = ")
                .append(value(value))
                .append('\n'));
        StringBuilder text = new StringBuilder();
        tables.forEach((table, keys) ->
                text.append("\n[").append(prefix).append(table).append("]\n").append(keys));
        return text.toString();
    }

    public static String value(Object value) {
        if (value instanceof List<?> list) {
            boolean ofTables = !list.isEmpty() && list.get(0) instanceof Map;
            List<String> items = list.stream().map(StudyWriter::value).toList();
            return ofTables ? "[\n  " + String.join(",\n  ", items) + ",\n]" : "[" + String.join(", ", items) + "]";
        }
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(entry -> entry.getKey() + " = " + value(entry.getValue()))
                    .collect(Collectors.joining(", ", "{ ", " }"));
        }
        if (value instanceof Double number) {
            return number(number);
        }
        return value instanceof Number || value instanceof Boolean
                ? value.toString()
                : "\"" + Toml.tomlEscape(value.toString()) + "\"";
    }

    private static String number(double value) {
        if (Double.isInfinite(value)) {
            return value > 0 ? "inf" : "-inf";
        }
        return Double.toString(value).replace(".0E", "E").replace('E', 'e');
    }
}
