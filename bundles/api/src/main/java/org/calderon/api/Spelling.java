package org.calderon.api;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Suggests what a misspelt name was meant to be. */
public final class Spelling {
    private Spelling() {}

    /** The fix for an unknown name: the nearest known one if it is near, and otherwise the whole list. */
    public static String suggest(String wrong, Collection<String> known) {
        if (known.isEmpty()) {
            return "Remove it";
        }
        return nearest(wrong, known)
                .map(name -> "Did you mean " + name + "?")
                .orElse("Use one of: " + String.join(", ", known));
    }

    /** The closest name, if it holds the word or differs from it in about a third of its letters at most. */
    public static Optional<String> nearest(String wrong, Collection<String> known) {
        String word = bare(wrong);
        return known.stream()
                .filter(name -> word.length() <= 2 * name.length() + 1)
                .filter(name ->
                        distance(word, bare(name)) <= Math.max(1, (bare(name).length() + 1) / 3)
                                || (word.length() > 2 && name.contains(word)))
                .min(Comparator.comparingInt(name -> distance(word, bare(name))));
    }

    private static String bare(String word) {
        return word.replaceFirst("^-+", "").toLowerCase(Locale.ROOT);
    }

    /** The least number of insertions, deletions, replacements and swaps of neighbours that turn a into b. */
    private static int distance(String a, String b) {
        int[][] d = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    d[i][j] = i + j;
                    continue;
                }
                int replace = d[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                d[i][j] = Math.min(replace, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
                }
            }
        }
        return d[a.length()][b.length()];
    }
}
