package org.calderon.internal.inversion;

import java.util.Arrays;
import java.util.Optional;
import org.calderon.api.inverse.Misfit;
import org.calderon.linalg.DenseMatrix;
import org.calderon.linalg.Vectors;

/**
 * The data's residual, followed by one row for each free scalar. Those rows hold a scalar that the data do not
 * determine near its first guess.
 */
final class WeightedMisfit implements Misfit {
    /** A scalar that moves by a factor of e costs as much as a reading that is one deviation off. */
    private static final double SCALAR_WEIGHT = 1;

    private final Response response;
    private final DataTerm.Linearized data;
    private final int scalars;
    private final int dataRows;
    private final double[] residual;
    private Optional<DenseMatrix> kept = Optional.empty();

    WeightedMisfit(Response response, DataTerm term, double[] prior, int scalars) {
        this.response = response;
        this.data = term.at(response.values());
        this.scalars = scalars;
        this.dataRows = data.residual().length;
        this.residual = withScalarRows(data.residual(), Vectors.minus(response.point(), prior));
    }

    Response response() {
        return response;
    }

    @Override
    public double[] point() {
        return response.point();
    }

    @Override
    public double[] residual() {
        return residual;
    }

    @Override
    public double[] times(double[] direction) {
        return withScalarRows(data.times(response.times(direction)), direction);
    }

    @Override
    public double[] transposeTimes(double[] weights) {
        double[] product =
                response.transposeTimes(data.transposeTimes(scalars == 0 ? weights : Arrays.copyOf(weights, dataRows)));
        for (int s = 0; s < scalars; s++) {
            product[product.length - scalars + s] += SCALAR_WEIGHT * weights[dataRows + s];
        }
        return product;
    }

    /** The Jacobian, for a caller that does not change it. It is kept until an optimizer asks for it, and is then its own. */
    Optional<DenseMatrix> sharedJacobian() {
        if (kept.isEmpty()) {
            kept = computedJacobian();
        }
        return kept;
    }

    @Override
    public Optional<DenseMatrix> jacobian() {
        Optional<DenseMatrix> jacobian = kept.or(this::computedJacobian);
        kept = Optional.empty();
        return jacobian;
    }

    private Optional<DenseMatrix> computedJacobian() {
        return response.jacobian().map(data::times).map(rows -> {
            if (scalars == 0) {
                return rows;
            }
            int size = rows.columns();
            DenseMatrix whole =
                    new DenseMatrix(residual.length, size, Arrays.copyOf(rows.values(), residual.length * size));
            for (int s = 0; s < scalars; s++) {
                whole.set(dataRows + s, size - scalars + s, SCALAR_WEIGHT);
            }
            return whole;
        });
    }

    private double[] withScalarRows(double[] rows, double[] change) {
        if (scalars == 0) {
            return rows;
        }
        return Vectors.of(
                dataRows + scalars,
                i -> i < dataRows ? rows[i] : SCALAR_WEIGHT * change[change.length - scalars + i - dataRows]);
    }
}
