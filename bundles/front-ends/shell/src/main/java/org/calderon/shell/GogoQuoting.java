package org.calderon.shell;

import java.util.Collection;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Prepares what was typed for Gogo. It quotes the arguments of some commands, since Gogo would take 1.10 for the number
 * 1.1, [1,2] for a list or a pattern, and each backslash of a path for an escape.
 *
 * @param windows whether a backslash is never an escape. Elsewhere it is one only before white space or a sign that has
 *     a meaning in a shell, and never in a path that begins with a drive or a server.
 */
record GogoQuoting(Collection<String> commands, boolean windows) {
    private static final Pattern ESCAPING_WORD =
            Pattern.compile("(?:\"(?:\\\\.|[^\"\\\\])*+\"|'[^']*'|\\\\.|[^\\s|;])++|[|;]");
    private static final Pattern LITERAL_WORD = Pattern.compile("(?:\"[^\"]*\"|'[^']*'|[^\\s|;])++|[|;]");
    private static final Pattern WINDOWS_PATH =
            Pattern.compile("[\"']?(?:[^\\s=|;]*=)?[\"']?(?:[A-Za-z]:\\\\|\\\\\\\\\\w)");

    private static final String ESCAPED = " \t\\\"'`$&|;#~=!*?()[]{}<>";
    private static final String ESCAPED_IN_QUOTES = "\\\"$`";

    /** The signs of Gogo's variables, closures and redirections. */
    private static final String GOGO = "$(){}<>";

    /** The line for Gogo. A final {@code &} after one of the commands becomes a {@code start} before it. */
    String apply(String line) {
        boolean background = line.strip().endsWith("&");
        String text = line.strip().replaceFirst("&$", "");
        StringBuilder result = new StringBuilder();
        Matcher next = ESCAPING_WORD.matcher(text);
        boolean first = true;
        boolean ours = false;
        int lastCommand = 0;
        int at = 0;
        while (next.usePattern(ESCAPING_WORD).find(at) && !next.group().startsWith("#")) {
            int start = next.start();
            boolean literal = ours
                    && (windows || WINDOWS_PATH.matcher(text.substring(start)).lookingAt());
            if (literal) {
                next.usePattern(LITERAL_WORD).find(start);
            }
            String word = next.group();
            boolean separator = word.equals("|") || word.equals(";");
            ours = first ? commands.contains(word) : ours && !separator;
            result.append(text, at, start);
            if (first) {
                lastCommand = result.length();
            }
            result.append(ours && !first ? argument(word, literal) : word);
            first = separator;
            at = next.end();
        }
        if (!background || !text.substring(at).isBlank()) {
            return result.toString();
        }
        return (ours ? result.insert(lastCommand, "start ") : result.append(" &")).toString();
    }

    /** A word that asks something of Gogo is left to it, with its backslashes protected. Any other is quoted whole. */
    private static String argument(String word, boolean literal) {
        StringBuilder value = new StringBuilder();
        StringBuilder protectedWord = new StringBuilder();
        boolean forGogo = false;
        char quote = 0;
        for (int i = 0; i < word.length(); i++) {
            char sign = word.charAt(i);
            protectedWord.append(sign);
            if (sign == '\\' && quote != '\'') {
                String escaped = quote == 0 ? ESCAPED : ESCAPED_IN_QUOTES;
                boolean escapes = !literal && i + 1 < word.length() && escaped.indexOf(word.charAt(i + 1)) >= 0;
                char meant = escapes ? word.charAt(++i) : sign;
                value.append(meant);
                protectedWord.append(meant);
            } else if (sign == quote) {
                quote = 0;
            } else if (quote == 0 && (sign == '"' || sign == '\'')) {
                quote = sign;
            } else {
                forGogo |= quote == 0 ? GOGO.indexOf(sign) >= 0 : quote == '"' && sign == '$';
                value.append(sign);
            }
        }
        if (forGogo || quote != 0) {
            return protectedWord.toString();
        }
        String plain = word.startsWith("~/") ? System.getProperty("user.home") + value.substring(1) : value.toString();
        return "'" + plain.replace("'", "'\\''") + "'";
    }
}
