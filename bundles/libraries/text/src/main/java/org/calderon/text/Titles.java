package org.calderon.text;

import java.util.Iterator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds the title above a file that starts with a number.
 *
 * @deprecated It is a detail of the shipped readers. Read the first lines of a {@link TextFile} instead.
 */
@Deprecated
public final class Titles {
    private static final int MOST_LINES = 5;
    private static final Pattern NUMBER = Pattern.compile("[\\h\",;]*+[+\\-−]?\\.?\\d");
    private static final Pattern NOTHING = Pattern.compile("[\\h,;]*+(?:[#%].*+)?");

    private Titles() {}

    /** How many lines the title ends after; 0 if there is none, or so much text that it is no title. */
    public static int lines(Stream<String> lines) {
        int end = 0;
        int prose = 0;
        Iterator<String> all = lines.iterator();
        for (int number = 1; all.hasNext() && prose <= MOST_LINES; number++) {
            String line = all.next();
            if (NUMBER.matcher(line).lookingAt()) {
                return end;
            }
            if (!NOTHING.matcher(line).matches()) {
                prose++;
                end = number;
            }
        }
        return 0;
    }
}
