package org.calderon.model.cem;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.calderon.api.model.Solution;
import org.calderon.eit.Protocol;
import org.calderon.fem.GradientProducts;
import org.calderon.fem.P1Space;
import org.calderon.linalg.Dense;
import org.calderon.linalg.DenseMatrix;
import org.calderon.linalg.SparseMatrix;
import org.calderon.linalg.SparsePattern;
import org.calderon.linalg.Vectors;

/**
 * The potentials of all basis patterns at one conductivity. By reciprocity they give every derivative with no further
 * solve: a change δa of the bilinear form changes the value of the pair (i, j) by −δa(uᵢ, uⱼ) where currents are set, and
 * by +δa(uᵢ, uⱼ) where voltages are.
 */
final class CemSolution implements Solution {
    private final CemSystem system;
    private final PatternPairs patternPairs;
    private final ContactImpedances contacts;
    private final double[] scalars;
    private final double[] admittances;
    private final DenseMatrix potentials;
    private final double[] response;
    private final double factor;
    private final int nodes;
    private final double[] conductivity;
    private final double depth;

    /** The equations are multiplied by {@code depth}, which is 1 in 3D. */
    CemSolution(
            CemSystem system,
            PatternPairs patternPairs,
            ContactImpedances contacts,
            double depth,
            double[] parameters) {
        this.system = system;
        this.patternPairs = patternPairs;
        this.contacts = contacts;
        this.nodes = system.space().size();
        this.scalars = Arrays.copyOfRange(parameters, nodes, parameters.length);
        this.admittances = contacts.admittances(scalars);
        this.conductivity = Arrays.copyOf(parameters, nodes);
        this.depth = depth;
        CemSystem.State state = system.solve(conductivity, admittances, patternPairs.patterns());
        this.potentials = state.potentials();
        boolean currents = system.drive() == Protocol.Drive.CURRENT;
        this.factor = currents ? -1 / depth : depth;
        this.response = pairs(Dense.multiply(patternPairs.patterns(), state.answers()), Math.abs(factor));
    }

    @Override
    public double[] response() {
        return response;
    }

    @Override
    public double[] times(double[] direction) {
        double[] change = Vectors.of(
                admittances.length,
                l -> contacts.count() == 0 ? 0 : slope(l) * direction[nodes + contacts.scalarOf(l)]);
        double[] cells = system.cellMean().times(Arrays.copyOf(direction, nodes));
        if (Vectors.maxAbs(cells) == 0) {
            double[] sum = new double[patternPairs.size()];
            IntStream.range(0, change.length)
                    .filter(l -> change[l] != 0)
                    .forEach(l -> Vectors.addScaled(sum, change[l], contactProducts(l)));
            return sum;
        }
        return pairs(
                Dense.transposeMultiply(potentials, system.matrix(cells, change).times(potentials)), factor);
    }

    @Override
    public double[] transposeTimes(double[] weights) {
        int count = potentials.columns();
        DenseMatrix mixing = new DenseMatrix(count, count);
        for (int p = 0; p < weights.length; p++) {
            mixing.set(patternPairs.second()[p], patternPairs.first()[p], factor * weights[p]);
        }
        DenseMatrix adjoint = Dense.multiply(potentials, mixing);
        double[] products = GradientProducts.summed(system.space(), potentials, adjoint);
        double[] gradient = Arrays.copyOf(
                system.cellMean()
                        .transposeTimes(Vectors.product(
                                products, system.space().geometry().volumes())),
                nodes + scalars.length);
        for (int l = 0; l < admittances.length && scalars.length > 0; l++) {
            gradient[nodes + contacts.scalarOf(l)] += slope(l) * Vectors.dot(weights, contactProducts(l));
        }
        return gradient;
    }

    @Override
    public Optional<DenseMatrix> jacobian(SparseMatrix basis) {
        P1Space space = system.space();
        SparseMatrix cellWeights = system.cellMean()
                .times(basis.resized(nodes, basis.columns()))
                .rowsScaled(Vectors.scaled(factor, space.geometry().volumes()));
        DenseMatrix jacobian =
                GradientProducts.weighted(space, potentials, patternPairs.first(), patternPairs.second(), cellWeights);
        SparsePattern entries = basis.pattern();
        for (int l = 0; l < admittances.length && scalars.length > 0; l++) {
            int row = nodes + contacts.scalarOf(l);
            for (int at = entries.rowStart()[row]; at < entries.rowStart()[row + 1]; at++) {
                double[] products = contactProducts(l);
                for (int p = 0; p < products.length; p++) {
                    jacobian.add(p, entries.columnIndex()[at], basis.values()[at] * slope(l) * products[p]);
                }
            }
        }
        return Optional.of(jacobian);
    }

    @Override
    public Optional<double[]> indicators(double[] weights) {
        return Optional.of(
                new CemIndicators(system, patternPairs, depth).of(potentials, conductivity, admittances, weights));
    }

    /** The derivative of an electrode's admittance by its scalar. */
    private double slope(int electrode) {
        return -admittances[electrode] / scalars[contacts.scalarOf(electrode)];
    }

    /** The derivative of each pair's value by one electrode's admittance, from the drops u − U, which do not cancel. */
    private double[] contactProducts(int electrode) {
        double[] own = potentials.row(nodes + electrode);
        double[] products = new double[patternPairs.size()];
        for (CemSystem.Term term : system.contact(electrode)) {
            if (term.row() < nodes && term.column() < nodes) {
                double[] left = Vectors.minus(potentials.row(term.row()), own);
                double[] right = Vectors.minus(potentials.row(term.column()), own);
                for (int p = 0; p < products.length; p++) {
                    products[p] += factor
                            * term.value()
                            * left[patternPairs.first()[p]]
                            * right[patternPairs.second()[p]];
                }
            }
        }
        return products;
    }

    private double[] pairs(DenseMatrix form, double scale) {
        return Vectors.of(
                patternPairs.size(),
                p -> scale * form.get(patternPairs.second()[p], patternPairs.first()[p]));
    }
}
