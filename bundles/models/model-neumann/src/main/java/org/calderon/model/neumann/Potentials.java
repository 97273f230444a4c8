package org.calderon.model.neumann;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.calderon.linalg.Dense;
import org.calderon.linalg.DenseMatrix;
import org.calderon.linalg.Parallel;
import org.calderon.linalg.SparseCholesky;
import org.calderon.linalg.Vectors;
import org.calderon.survey.Survey;

/** The potential of every electrode as a source, at one conductivity of the cells, and the resistances that follow. */
final class Potentials {
    private final GroundSystem ground;
    private final List<SparseCholesky> factors = new ArrayList<>();
    private final List<DenseMatrix> sources = new ArrayList<>();
    private final List<DenseMatrix> receivers = new ArrayList<>();
    private final double[] resistances;

    Potentials(GroundSystem ground, double[] conductivity) {
        this.ground = ground;
        SparseCholesky[] factored = new SparseCholesky[ground.forms().size()];
        DenseMatrix[] solved = new DenseMatrix[factored.length];
        Parallel.forRanges(factored.length, 1, (mode, end) -> {
            factored[mode] = ground.analysis().factor(ground.forms().get(mode).matrix(conductivity));
            solved[mode] = factored[mode].solve(ground.loads().get(mode));
        });
        factors.addAll(List.of(factored));
        sources.addAll(List.of(solved));
        resistances = combine(mode -> ground.electrodes().reading().times(sources.get(mode)));
    }

    GroundSystem ground() {
        return ground;
    }

    /** U/I for each reading. */
    double[] resistances() {
        return resistances;
    }

    /** A column for each electrode. */
    DenseMatrix sources(int mode) {
        return sources.get(mode);
    }

    /** The adjoint potentials, which are solved for when a derivative is first wanted. */
    synchronized DenseMatrix receivers(int mode) {
        if (ground.electrodes().areSymmetric()) {
            return sources.get(mode);
        }
        if (receivers.isEmpty()) {
            DenseMatrix loads = ground.electrodes().plainLoads();
            factors.forEach(factor -> receivers.add(factor.solve(loads)));
            factors.clear();
        }
        return receivers.get(mode);
    }

    /** The change of the resistances with that of the cells' conductivities. */
    double[] derivative(double[] change) {
        return Vectors.scaled(
                -1,
                combine(mode -> Dense.transposeMultiply(
                        receivers(mode), ground.forms().get(mode).matrix(change).times(sources.get(mode)))));
    }

    /** The transpose of {@link #derivative}. */
    double[] gradient(double[] weights) {
        int count = ground.layout().electrodes();
        DenseMatrix mixing = new DenseMatrix(count, count);
        forEachPair((reading, receiver, source, sign) -> mixing.add(receiver, source, sign * weights[reading]));
        double[] gradient = new double[ground.mesh().cellCount()];
        for (int mode = 0; mode < sources.size(); mode++) {
            WeakForm form = ground.forms().get(mode);
            Vectors.addScaled(
                    gradient,
                    -form.mode().weight(),
                    form.products(Dense.multiply(receivers(mode), mixing), sources.get(mode)));
        }
        return gradient;
    }

    /** The readings, from each mode's matrix with a row for each receiver and a column for each source. */
    private double[] combine(IntFunction<DenseMatrix> transfer) {
        double[] readings = new double[ground.layout().readings()];
        for (int mode = 0; mode < sources.size(); mode++) {
            DenseMatrix matrix = transfer.apply(mode);
            double weight = ground.forms().get(mode).mode().weight();
            forEachPair((reading, receiver, source, sign) ->
                    readings[reading] += sign * weight * matrix.get(receiver, source));
        }
        return readings;
    }

    private interface PairVisitor {
        void visit(int reading, int receiver, int source, int sign);
    }

    private void forEachPair(PairVisitor visitor) {
        int[] abmn = ground.layout().quadrupoles();
        for (int k = 0; k < abmn.length; k++) {
            int source = abmn[k / 4 * 4 + k % 4 / 2];
            int receiver = abmn[k / 4 * 4 + 2 + k % 2];
            if (source != Survey.REMOTE && receiver != Survey.REMOTE) {
                visitor.visit(k / 4, receiver, source, k % 4 == 0 || k % 4 == 3 ? 1 : -1);
            }
        }
    }
}
