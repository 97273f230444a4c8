package org.calderon.report;

import java.util.Base64;
import java.util.List;

/**
 * A page under construction. Whatever is not a constant of this bundle goes in through {@link #text} or a method that
 * takes text, and is never read as markup.
 */
final class Html {
    private final StringBuilder page = new StringBuilder(1 << 16);

    /** Adds markup, in which each {@code ?} stands for a value in turn. Values are escaped, and numbers rounded to 0.1. */
    Html add(String markup, Object... values) {
        int from = 0;
        for (Object value : values) {
            int at = markup.indexOf('?', from);
            page.append(markup, from, at);
            if (value instanceof Double number) {
                page.append(Math.round(10 * number) / 10.0);
            } else {
                text(value.toString());
            }
            from = at + 1;
        }
        page.append(markup, from, markup.length());
        return this;
    }

    /** Adds text that is safe between tags and within a quoted attribute. */
    void text(String text) {
        text.codePoints().forEach(character -> {
            switch (character) {
                case '&' -> page.append("&amp;");
                case '<' -> page.append("&lt;");
                case '>' -> page.append("&gt;");
                case '"' -> page.append("&quot;");
                case '\'' -> page.append("&#39;");
                default -> page.appendCodePoint(printable(character) ? character : 0xfffd);
            }
        });
    }

    /** Adds a PNG file as an address that needs no other file. */
    Html png(byte[] file) {
        page.append("data:image/png;base64,").append(Base64.getEncoder().encodeToString(file));
        return this;
    }

    void heading(String text) {
        add("<h2>?</h2>\n", text);
    }

    /** Adds a table, unless it has no rows. It scrolls sideways where it is too wide. */
    void table(List<String> header, List<List<String>> rows) {
        if (rows.isEmpty()) {
            return;
        }
        add("<div class='table'><table><tr>");
        header.forEach(name -> add("<th scope='col'>?</th>", name));
        add("</tr>\n");
        for (List<String> row : rows) {
            add("<tr>");
            row.forEach(cell -> add("<td>?</td>", cell));
            add("</tr>\n");
        }
        add("</table></div>\n");
    }

    @Override
    public String toString() {
        return page.toString();
    }

    /** Half a surrogate pair cannot be encoded, and control characters are not allowed in HTML. */
    private static boolean printable(int character) {
        return Character.getType(character) != Character.SURROGATE
                && (!Character.isISOControl(character) || character == '\n' || character == '\t');
    }
}
