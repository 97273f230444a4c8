package org.calderon.shell;

import java.util.Collection;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Prepares what was typed for Gogo. */
final class Lines {
    /** A word with its quoted parts, or one of Gogo's separators. */
    private static final Pattern TOKEN = Pattern.compile("(?:\"(?:\\\\.|[^\"\\\\])*\"|'[^']*'|\\\\.|[^\\s|;])+|[|;]");

    private Lines() {}

    /**
     * Quotes the plain arguments of some commands, since Gogo would take 1.10 for the number 1.1 and [1,2] for a list or
     * a pattern. A final {@code &} becomes {@code start}.
     */
    static String forGogo(String line, Collection<String> commands) {
        String text = line.strip();
        if (text.endsWith("&") && commands.contains(text.split("[\\s&]", 2)[0])) {
            text = "start " + text.substring(0, text.length() - 1);
        }
        StringBuilder result = new StringBuilder();
        Matcher token = TOKEN.matcher(text);
        boolean first = true;
        boolean ours = false;
        while (token.find() && !token.group().startsWith("#")) {
            String word = token.group();
            boolean separator = word.equals("|") || word.equals(";");
            ours = first ? commands.contains(word) : ours && !separator;
            // Within double quotes Gogo expands braces and pairs apostrophes, where sh leaves both alone.
            if (ours && !first && word.matches("[^\"'\\\\$(){}<>]*\"[^\"\\\\$]*\"")) {
                word = "'" + word.replace("\"", "").replace("'", "'\\''") + "'";
            }
            boolean plain = ours && !first && word.chars().noneMatch(c -> "\"'\\$(){}<>".indexOf(c) >= 0);
            if (plain) {
                word = "'" + (word.startsWith("~/") ? System.getProperty("user.home") + word.substring(1) : word) + "'";
            }
            token.appendReplacement(result, Matcher.quoteReplacement(word));
            first = separator;
        }
        return result.toString();
    }
}
