package org.calderon.model.neumann;

import java.util.List;
import java.util.stream.IntStream;
import org.calderon.fem.Residuals;
import org.calderon.linalg.Dense;
import org.calderon.linalg.DenseMatrix;
import org.calderon.linalg.Vectors;
import org.calderon.survey.Survey;

/**
 * A reading's error is about the product of the residuals of its current dipole's potential and of its potential
 * dipole's. These are taken for a sample of the readings, in the mode whose wavelength is the survey's length. For point
 * electrodes only the secondary potential counts, since the primary one is exact.
 */
final class NeumannIndicators {
    private static final int SAMPLE = 100;

    private NeumannIndicators() {}

    /** A reading counts more, the worse it is fitted. */
    static double[] of(NeumannSolution solution, double[] weights) {
        GroundSystem ground = solution.potentials().ground();
        SurveyGeometry layout = ground.layout();
        List<WeakForm> all = ground.forms();
        int mode = IntStream.range(0, all.size())
                .filter(k -> all.get(k).mode().wavenumber() * layout.length() > 2)
                .findFirst()
                .orElse(0);
        double[] conductivity = solution.conductivity();
        DenseMatrix secondary = solution.potentials().sources(mode).copy();
        if (!ground.electrodes().areSymmetric()) {
            DenseMatrix primary = ground.analysis()
                    .factor(all.get(mode).matrix(Vectors.filled(conductivity.length, 1)))
                    .solve(ground.loads().get(mode));
            for (int at = 0; at < primary.values().length; at++) {
                secondary.values()[at] -=
                        primary.values()[at] / conductivity[ground.electrodes().cellOf(at % layout.electrodes())];
            }
        }
        double[] response = solution.response();
        int count = Math.min(SAMPLE, layout.readings());
        int corners = ground.mesh().dimension() + 1;
        double[] atCorners = Vectors.of(corners * conductivity.length, at -> conductivity[at / corners]);
        Residuals residuals = new Residuals(ground.space().linear());
        double[] squares = Vectors.of(
                conductivity.length,
                cell -> Math.pow(all.get(mode).mode().weight() / conductivity[cell], 2)
                        * layout.readings()
                        / Math.pow(count, 2));
        for (int side = 0; side < 4; side += 2) {
            DenseMatrix dipoles = new DenseMatrix(layout.electrodes(), count);
            for (int k = 0; k < 2 * count; k++) {
                int reading = (int) ((long) (k / 2) * layout.readings() / count);
                int electrode = layout.reading(reading)[side + k % 2];
                if (electrode != Survey.REMOTE && response[reading] != 0) {
                    dipoles.add(
                            electrode,
                            k / 2,
                            (1 - 2 * (k % 2))
                                    * Math.sqrt(Math.abs(solution.factors()[reading])
                                            * (1 + Math.abs(weights[reading] / response[reading]))));
                }
            }
            squares = Vectors.product(
                    squares, residuals.ofDiffusion(Dense.multiply(secondary, dipoles), atCorners, (tag, node, k) -> 0));
        }
        return squares;
    }
}
