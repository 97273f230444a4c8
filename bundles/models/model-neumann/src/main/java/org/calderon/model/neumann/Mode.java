package org.calderon.model.neumann;

import java.util.List;
import java.util.stream.IntStream;
import org.calderon.linalg.Vectors;

/**
 * One boundary value problem −∇·(σ∇u) + k²σu = δ, and its weight in the potential. Point sources over a section take
 * several, one for each wavenumber k along the strike; line sources and volumes take one.
 */
sealed interface Mode {
    double weight();

    default double wavenumber() {
        return 0;
    }

    /** The potential at a distance from a unit source in uniform ground, times the angle that the ground fills. */
    double green(double distance);

    /** The derivative of {@link #green}. */
    double slope(double distance);

    /** The rate −(∂u/∂r)/u at which the potential decays far from all sources. */
    default double decay(double distance) {
        return -slope(distance) / green(distance);
    }

    /** A point source in a volume. */
    record Point() implements Mode {
        @Override
        public double weight() {
            return 1;
        }

        @Override
        public double green(double distance) {
            return 1 / distance;
        }

        @Override
        public double slope(double distance) {
            return -1 / (distance * distance);
        }
    }

    /**
     * A line source. Its potential has no limit, so it is set to 0 at a distance beyond the mesh. That is the paper's
     * normalising functional; it drops out of every reading, because the currents sum to zero.
     */
    record Line(double zeroAt) implements Mode {
        @Override
        public double weight() {
            return 1;
        }

        @Override
        public double green(double distance) {
            return Math.log(zeroAt / distance);
        }

        @Override
        public double slope(double distance) {
            return -1 / distance;
        }
    }

    /** One term of the cosine transform of a point source along the strike. */
    record Harmonic(double wavenumber, double weight) implements Mode {
        /** The trapezoidal rule in ln k errs by about exp(−π²/step). */
        private static final double STEP = 0.85;

        /** Terms for u = (1/π) ∫ ũ dk that hold from one distance to another. */
        static List<Mode> spanning(double shortest, double longest) {
            double least = 0.05 / longest;
            int count = (int) Math.ceil(Math.log(6 / shortest / least) / STEP) + 1;
            double[] weights = Vectors.of(count, j -> STEP * least * Math.exp(j * STEP) / Math.PI);
            // Below the least wavenumber ũ is linear in ln k, so the rest of the sum follows from the first two terms.
            double ratio = Math.exp(-STEP);
            double level = weights[0] * ratio / (1 - ratio);
            double trend = level / (1 - ratio);
            weights[0] += level + trend;
            weights[1] -= trend;
            return IntStream.range(0, count)
                    .<Mode>mapToObj(j -> new Harmonic(least * Math.exp(j * STEP), weights[j]))
                    .toList();
        }

        @Override
        public double green(double distance) {
            return BesselK.value(Math.log(wavenumber * distance));
        }

        @Override
        public double slope(double distance) {
            return BesselK.slope(Math.log(wavenumber * distance)) / distance;
        }

        @Override
        public double decay(double distance) {
            return wavenumber * distance > 20 ? wavenumber + 0.5 / distance : Mode.super.decay(distance);
        }
    }
}
