package org.calderon.model.cem;

import java.util.List;
import java.util.stream.IntStream;
import org.calderon.api.model.Scalar;
import org.calderon.linalg.Vectors;

/**
 * The contact impedances, as a function of the experiment's scalars.
 *
 * @param nominal one for each electrode
 */
record ContactImpedances(double[] nominal, CemTables.Fit fit, String unit) {
    private static final double RANGE = 1e4;

    List<Scalar> scalars() {
        return IntStream.range(0, count())
                .mapToObj(l -> new Scalar(
                        fit == CemTables.Fit.EACH ? "contact_impedance_" + (l + 1) : "contact_impedance",
                        unit,
                        nominal[l],
                        nominal[l] / RANGE,
                        nominal[l] * RANGE))
                .toList();
    }

    int count() {
        return switch (fit) {
            case NONE -> 0;
            case COMMON -> 1;
            case EACH -> nominal.length;
        };
    }

    /** The scalar to which an electrode's impedance is proportional, if any scalar is fitted. */
    int scalarOf(int electrode) {
        return fit == CemTables.Fit.EACH ? electrode : 0;
    }

    /** 1/z for each electrode. */
    double[] admittances(double[] scalars) {
        return Vectors.of(
                nominal.length,
                l -> count() == 0 ? 1 / nominal[l] : nominal[scalarOf(l)] / (nominal[l] * scalars[scalarOf(l)]));
    }
}
