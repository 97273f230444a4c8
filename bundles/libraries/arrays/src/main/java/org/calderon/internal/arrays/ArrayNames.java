package org.calderon.internal.arrays;

import java.util.List;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the names of a file's arrays say of them. */
final class ArrayNames {
    private static final Pattern REFERENCE =
            Pattern.compile("(?i).*(ref|homog|baseline|background|empty).*|(.*[_.])?(v?h|v0)([_.].*)?");

    private static final Pattern RATE = Pattern.compile("(?i)(.*\\.)?(fr|fps|frame_?rate)");

    /** The name fs is as often the rate of a converter, and none of those is this slow, in Hz. */
    private static final double FASTEST_FS = 200;

    private ArrayNames() {}

    static boolean isReference(String name) {
        return REFERENCE.matcher(name).matches();
    }

    static boolean isFrameRate(String name, double value) {
        return value > 0
                && Double.isFinite(value)
                && (RATE.matcher(name).matches() || (name.matches("(?i)(.*\\.)?fs") && value <= FASTEST_FS));
    }

    /** Those of some names that have the most parts in common with another. */
    static List<String> nearest(List<String> names, String other) {
        List<String> parts = List.of(other.split("[_.]", -1));
        return greatest(
                names,
                name -> Stream.of(name.split("[_.]", -1))
                        .filter(parts::contains)
                        .count());
    }

    static List<String> greatest(List<String> names, ToLongFunction<String> merit) {
        long most = names.stream().mapToLong(merit).max().orElse(0);
        return names.stream().filter(name -> merit.applyAsLong(name) == most).toList();
    }
}
