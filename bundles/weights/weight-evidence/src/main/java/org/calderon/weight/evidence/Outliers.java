package org.calderon.weight.evidence;

import java.util.stream.IntStream;
import org.calderon.linalg.Vectors;

/**
 * Decides from round to round how far each reading is trusted. A reading beyond the limit gets a larger error, so that
 * its pull on the image falls the further off it is; it is never dropped, and may regain its trust.
 *
 * <p>At first nearly all of a residual is signal, which may lie in a few readings. So the scale against which readings
 * are judged begins at the root mean square, and comes down to that of the bulk only step by step.
 */
final class Outliers {
    /** The median size of a standard normal variable. */
    private static final double NORMAL_MEDIAN = 0.6745;

    /** An estimate of the noise that is over so many times the median residual has been inflated by outliers. */
    private static final double ABSORBED = 4;

    private static final double FASTEST_FALL = 3;

    private final double limit;
    private double scale;
    private boolean settled;

    /** The limit is in units of the scale, and 0 for none. A start that has been fitted before needs no such care. */
    Outliers(double limit, boolean unfitted) {
        this.limit = limit;
        this.scale = unfitted ? Double.POSITIVE_INFINITY : 0;
    }

    /**
     * The factor on each residual, given the present ones.
     *
     * @param noise as it was last estimated, or 0. Residuals are smaller than that, since a fit absorbs part of it.
     */
    double[] trust(double[] residuals, double[] present, double noise) {
        int[] used = IntStream.range(0, residuals.length)
                .filter(i -> !Double.isNaN(residuals[i]))
                .toArray();
        double[] sizes = Vectors.of(used.length, k -> Math.abs(residuals[used[k]]));
        double bulk =
                Math.max(Math.min(noise, ABSORBED * Vectors.median(sizes)), Vectors.median(sizes) / NORMAL_MEDIAN);
        double trusted =
                Vectors.norm(Vectors.of(used.length, k -> present[used[k]] * sizes[k])) / Math.sqrt(used.length);
        scale = Math.max(bulk, Math.min(trusted, scale / FASTEST_FALL));
        settled = limit == 0 || scale <= 1.5 * bulk || bulk == 0;
        double edge = bulk == 0 ? 0 : limit * scale;
        return Vectors.of(
                residuals.length,
                i -> edge > 0 && Math.abs(residuals[i]) > edge ? Math.pow(edge / Math.abs(residuals[i]), 1.5) : 1);
    }

    /** Whether the scale has come down to that of the bulk. */
    boolean settled() {
        return settled;
    }
}
