package org.calderon.api.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SourceSimulatorTest {
    /** Source 0 reads p0·p1, and source 1 reads p0² and 3·p1. */
    private static final class Polynomials implements SourceSimulator {
        @Override
        public int sources() {
            return 2;
        }

        @Override
        public double[] response(int source, double[] p) {
            return source == 0 ? new double[] {p[0] * p[1]} : new double[] {p[0] * p[0], 3 * p[1]};
        }

        @Override
        public double[] times(int source, double[] p, double[] v) {
            return source == 0 ? new double[] {p[1] * v[0] + p[0] * v[1]} : new double[] {2 * p[0] * v[0], 3 * v[1]};
        }

        @Override
        public double[] transposeTimes(int source, double[] p, double[] w) {
            return source == 0 ? new double[] {p[1] * w[0], p[0] * w[0]} : new double[] {2 * p[0] * w[0], 3 * w[1]};
        }
    }

    @Test
    void sourcesOfUnequalLengthMakeOneJacobianThatOutlastsAChangeOfTheParameters() {
        double[] parameters = {2, 5};
        Solution solution = new Polynomials().solve(parameters);
        parameters[0] = 0;

        assertThat(solution.response()).containsExactly(10, 4, 15);
        assertThat(solution.times(new double[] {1, 10})).containsExactly(25, 4, 30);
        assertThat(solution.transposeTimes(new double[] {1, 10, 100})).containsExactly(45, 302);
    }
}
