package org.calderon.linalg;

import org.osgi.annotation.versioning.ConsumerType;

/** A linear map that is known by its action. Both products return a new array and leave their argument alone. */
@ConsumerType
public interface LinearOperator {
    /** Returns A·x. */
    double[] times(double[] x);

    /** Returns Aᵀ·y. */
    double[] transposeTimes(double[] y);
}
