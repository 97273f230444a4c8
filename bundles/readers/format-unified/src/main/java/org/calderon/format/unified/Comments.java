package org.calderon.format.unified;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.calderon.survey.ColumnNames;
import org.calderon.survey.Words;
import org.calderon.text.Statements;
import org.calderon.text.Table;
import org.calderon.text.TextFile;

/** The comments that have a meaning: names of columns, study settings and the list of buried electrodes. */
final class Comments {
    static final String BURIED = "buried";

    private final TextFile file;
    private final List<String> lines;
    private final Statements statements;

    Comments(TextFile file) {
        this.file = file;
        this.lines = file.lines();
        this.statements = new Statements(
                file,
                IntStream.range(0, lines.size())
                        .filter(i -> lines.get(i).stripLeading().startsWith("#"))
                        .mapToObj(i -> new Table.Comment(
                                i + 1, lines.get(i).stripLeading().substring(1)))
                        .toList(),
                BURIED);
    }

    /** The comment between a count and its first row that names the columns: one of the rows' width, if there is one. */
    Optional<ColumnNames> header(Words count, List<Words> rows, Predicate<ColumnNames> fits) {
        if (rows.isEmpty()) {
            return Optional.empty();
        }
        Words first = rows.get(0);
        return IntStream.range(count.line(), first.line())
                .mapToObj(line -> ColumnNames.of(file, line, comment(lines.get(line - 1))))
                .filter(fits)
                .min(Comparator.comparingInt(names -> Math.abs(names.size() - first.size())));
    }

    Map<String, Object> settings() {
        return statements.settings();
    }

    /** Numbers of electrodes, from 1. */
    Set<Long> buried() {
        return statements.value(BURIED).orElse(null) instanceof List<?> numbers
                ? numbers.stream()
                        .filter(Long.class::isInstance)
                        .map(Long.class::cast)
                        .collect(Collectors.toSet())
                : Set.of();
    }

    /** A comment that reads back as the same key and value. */
    static String statement(String key, Object value) {
        return "# " + Statements.format(key, value);
    }

    private static String comment(String line) {
        int mark = line.indexOf('#');
        return mark < 0 ? "" : line.substring(mark + 1).replace('#', ' ');
    }
}
