package org.calderon.eit;

import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.calderon.api.Settings;
import org.calderon.linalg.DenseMatrix;
import org.calderon.linalg.Vectors;

/**
 * The patterns that have names, a row for each. Electrodes are numbered one ring after another; a planar body has one ring.
 *
 * @param each the number of electrodes in a ring
 */
public record NamedPatterns(int rings, int each) {
    private static final Pattern SKIP = Pattern.compile("skip-(\\d{1,4})");

    public Optional<DenseMatrix> get(String written) {
        String name = Settings.choice(written);
        Matcher skip = SKIP.matcher(name);
        if (skip.matches() && Integer.parseInt(skip.group(1)) < each - 1) {
            return Optional.of(withinRings(each, 1 + Integer.parseInt(skip.group(1))));
        }
        int all = rings * each;
        return switch (name) {
            case "adjacent" -> Optional.of(withinRings(each, 1));
            case "opposite" -> Optional.of(withinRings(each / 2, each / 2));
            case "against-first" -> Optional.of(pairs(all - 1, k -> k + 1, k -> 0));
            case "single" ->
                Optional.of(new DenseMatrix(all, all, Vectors.of(all * all, at -> at % (all + 1) == 0 ? 1 : 0)));
            case "trigonometric" -> Optional.of(trigonometric());
            case "snake" -> Optional.of(pairs(all, this::alongSnake, k -> alongSnake((k + 1) % all)));
            case "vertical" -> rings > 1 ? Optional.of(pairs(all - each, k -> k, k -> k + each)) : Optional.empty();
            default -> Optional.empty();
        };
    }

    /** The names that {@link #get} knows, in words. */
    public String choices() {
        return "adjacent, opposite, skip-N with N below " + (each - 1) + ", against-first, single"
                + (rings > 1 ? ", snake, vertical" : "") + " or trigonometric";
    }

    private DenseMatrix withinRings(int count, int step) {
        return pairs(
                rings * count, k -> k / count * each + k % count, k -> k / count * each + (k % count + step) % each);
    }

    /** The path goes through the rings at the first angle, back through them at the second, and so on. */
    private int alongSnake(int place) {
        int column = place / rings;
        return (column % 2 == 0 ? place % rings : rings - 1 - place % rings) * each + column;
    }

    private DenseMatrix pairs(int count, IntUnaryOperator plus, IntUnaryOperator minus) {
        DenseMatrix patterns = new DenseMatrix(count, rings * each);
        for (int k = 0; k < count; k++) {
            patterns.set(k, plus.applyAsInt(k), 1);
            patterns.set(k, minus.applyAsInt(k), -1);
        }
        return patterns;
    }

    /**
     * 1, cos θ, sin θ, cos 2θ and so on, with θ = 0 at electrode 1, each times cos(π m (ring + ½) / rings) for every m
     * below the number of rings. They are orthogonal, and the constant is left out.
     */
    private DenseMatrix trigonometric() {
        int all = rings * each;
        DenseMatrix patterns = new DenseMatrix(all - 1, all);
        for (int k = 1; k < all; k++) {
            int wave = k / rings;
            int frequency = (wave + 1) / 2;
            for (int l = 0; l < all; l++) {
                int ring = l / each;
                double phase = 2 * Math.PI * frequency * (l % each) / each;
                double round = wave > 0 && wave % 2 == 0 ? Math.sin(phase) : Math.cos(phase);
                patterns.set(k - 1, l, round * Math.cos(Math.PI * (k % rings) * (ring + 0.5) / rings));
            }
        }
        return patterns;
    }
}
