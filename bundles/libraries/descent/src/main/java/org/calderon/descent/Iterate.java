package org.calderon.descent;

import org.calderon.api.inverse.Misfit;
import org.calderon.api.inverse.Regularization;
import org.calderon.linalg.Vectors;
import org.jspecify.annotations.Nullable;

/** A point with its misfit, under one regularization. The gradient is computed when it is first asked for. */
public final class Iterate {
    private final Misfit misfit;
    private final Regularization regularization;
    private final double penalty;
    private double @Nullable [] misfitGradient;
    private double @Nullable [] gradient;

    public Iterate(Misfit misfit, Regularization regularization) {
        this.misfit = misfit;
        this.regularization = regularization;
        this.penalty = regularization.value(misfit.point());
    }

    /** The same point under a regularization that may have changed. */
    public Iterate under(Regularization other) {
        if (other.equals(regularization)) {
            return this;
        }
        Iterate iterate = new Iterate(misfit, other);
        iterate.misfitGradient = misfitGradient;
        return iterate;
    }

    public double[] x() {
        return misfit.point();
    }

    public Misfit misfit() {
        return misfit;
    }

    public Regularization regularization() {
        return regularization;
    }

    public double penalty() {
        return penalty;
    }

    public double objective() {
        return misfit.value() + penalty;
    }

    public double[] misfitGradient() {
        if (misfitGradient == null) {
            misfitGradient = misfit.gradient();
        }
        return misfitGradient;
    }

    /** The partial derivatives of the objective. The array must not be changed. */
    public double[] gradient() {
        if (gradient == null) {
            gradient = Vectors.plus(misfitGradient(), regularization.gradient(x()));
        }
        return gradient;
    }
}
