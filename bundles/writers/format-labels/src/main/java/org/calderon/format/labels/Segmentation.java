package org.calderon.format.labels;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Finds objects in a contrast image. Each connected patch of one sign is cut at about half of its own peak, which is where
 * a blurred edge lies, so a faint object far from the electrodes is found beside a strong one. A patch that does not stand
 * out from the image's clutter is taken for ringing, and a class may have no object at all.
 */
final class Segmentation {
    /** Beyond a factor of about e³, readings no longer tell how large a contrast is. */
    private static final double SATURATION = 3;

    private static final double CUT = 0.55;
    private static final double LEAST_CONTRAST = 0.05;

    /** A patch must reach this many times the median contrast, but between these shares of the strongest. */
    private static final double CLUTTER = 6;

    private static final double LEAST_SHARE = 0.15;
    private static final double SURE_SHARE = 0.3;

    /** The share of the body that a peak must cover, so that a spike at an electrode is none. */
    private static final double PEAK_AREA = 0.004;

    private Segmentation() {}

    /** Labels a square image of {@code side} pixels, which is NaN outside the body. */
    static int[] of(double[] contrast, int side) {
        double[] image = Arrays.stream(contrast)
                .map(value -> SATURATION * Math.tanh(value / SATURATION))
                .toArray();
        double[] sizes = Arrays.stream(image)
                .filter(Double::isFinite)
                .map(Math::abs)
                .sorted()
                .toArray();
        int[] labels = new int[side * side];
        if (sizes.length == 0) {
            return labels;
        }
        int skip = (int) (PEAK_AREA * sizes.length);
        double strongest = sizes[sizes.length - 1 - 2 * skip];
        double faint = Math.max(
                LEAST_CONTRAST,
                Math.min(SURE_SHARE * strongest, Math.max(LEAST_SHARE * strongest, CLUTTER * sizes[sizes.length / 2])));
        boolean[] seen = new boolean[labels.length];
        for (int seed = 0; seed < labels.length; seed++) {
            if (!seen[seed] && Math.abs(image[seed]) >= faint) {
                double sign = Math.signum(image[seed]);
                int[] patch = patch(seed, side, seen, pixel -> sign * image[pixel] >= faint / 2);
                double[] own = IntStream.of(patch)
                        .mapToDouble(pixel -> sign * image[pixel])
                        .sorted()
                        .toArray();
                double peak = own.length > skip ? own[own.length - 1 - skip] : 0;
                IntStream.of(patch)
                        .filter(pixel -> peak >= faint && sign * image[pixel] >= CUT * peak)
                        .forEach(pixel -> labels[pixel] = sign < 0 ? 1 : 2);
            }
        }
        return labels;
    }

    static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }

    /** The pixels that are connected to a seed through members, which are marked as seen. */
    private static int[] patch(int seed, int side, boolean[] seen, IntPredicate member) {
        IntStream.Builder patch = IntStream.builder();
        Deque<Integer> open = new ArrayDeque<>(List.of(seed));
        seen[seed] = true;
        while (!open.isEmpty()) {
            int pixel = open.pop();
            patch.add(pixel);
            for (int next : new int[] {
                pixel - side, pixel + side, pixel % side > 0 ? pixel - 1 : -1, pixel % side < side - 1 ? pixel + 1 : -1
            }) {
                if (next >= 0 && next < seen.length && !seen[next] && member.test(next)) {
                    seen[next] = true;
                    open.push(next);
                }
            }
        }
        return patch.build().toArray();
    }
}
