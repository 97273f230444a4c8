package org.calderon.text;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.calderon.api.InputException;

/** What a data file's comments state: study settings as {@code table.key = value}, and the format's own words. */
public final class Statements {
    private static final Pattern STATEMENT =
            Pattern.compile("(?i)\\h*+([a-z][\\w-]++(?:\\.[a-z][\\w-]*+)*+)\\h*+=(.*)");

    private record Statement(int line, Object value) {}

    private final TextFile file;
    private final Map<String, Statement> statements = new LinkedHashMap<>();

    /**
     * Reads the comments that have such a form, and passes over the others.
     *
     * @param words the keys without a table that the format knows, in lower case
     */
    public Statements(TextFile file, List<Table.Comment> comments, String... words) {
        this.file = file;
        for (Table.Comment comment : comments) {
            Matcher parts = STATEMENT.matcher(comment.text());
            String key = parts.matches() ? parts.group(1).toLowerCase(Locale.ROOT) : "";
            if (key.contains(".") || List.of(words).contains(key)) {
                add(comment.line(), key, parts.group(2));
            }
        }
    }

    /** The text of a comment that reads back as the same key and value. */
    public static String format(String key, Object value) {
        return key + " = " + SettingValues.format(value);
    }

    /** The study settings, in the file's order. */
    public Map<String, Object> settings() {
        Map<String, Object> settings = new LinkedHashMap<>();
        statements.forEach((key, statement) -> settings.put(key, statement.value()));
        settings.keySet().removeIf(key -> !key.contains("."));
        return Collections.unmodifiableMap(settings);
    }

    public Optional<Object> value(String key) {
        return Optional.ofNullable(statements.get(key)).map(Statement::value);
    }

    /** An error at the line that states a key. */
    public InputException error(String key, String problem, String fix) {
        Statement statement = statements.get(key);
        return file.error(statement == null ? 0 : statement.line(), problem, fix);
    }

    private void add(int line, String key, String text) {
        Object value = SettingValues.parse(text)
                .orElseThrow(() -> file.error(
                        line,
                        "the value of " + key + " is incomplete or ambiguous",
                        "Write a number such as 0.14, a word, a text in quotes, or a list such as [1, 2]"));
        Statement earlier = statements.put(key, new Statement(line, value));
        if (earlier != null && !earlier.value().equals(value)) {
            throw file.error(line, key + " has another value on line " + earlier.line(), "Delete one of the two lines");
        }
    }
}
