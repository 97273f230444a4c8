package org.calderon.timedomain;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.calderon.api.Settings;
import org.calderon.api.Spelling;
import org.calderon.mesh.Box;

/** A side of a box. The last axis points up, so in 2D the bottom and top lie along y, and in 3D along z. */
public record Side(int axis, boolean upper) {

    /** The sides that a list names, where "all" stands for every one. */
    static List<Side> parse(String[] names, int dimension, Settings settings, String key) {
        List<String> known = dimension == 2
                ? List.of("left", "right", "bottom", "top")
                : List.of("left", "right", "front", "back", "bottom", "top");
        Set<Side> sides = new LinkedHashSet<>();
        for (String name : names) {
            int index = known.indexOf(name.toLowerCase(Locale.ROOT));
            if (index < 0 && !name.equalsIgnoreCase("all")) {
                throw settings.error(
                        key, "has no side \"" + name + "\" in " + dimension + "D", Spelling.suggest(name, known));
            }
            sides.addAll(index < 0 ? all(dimension) : all(dimension).subList(index, index + 1));
        }
        return List.copyOf(sides);
    }

    static List<Side> all(int dimension) {
        return IntStream.range(0, 2 * dimension)
                .mapToObj(k -> new Side(k / 2, k % 2 == 1))
                .toList();
    }

    /** Where this side of a box lies along its axis. */
    public double of(Box box) {
        return (upper ? box.max() : box.min())[axis];
    }
}
