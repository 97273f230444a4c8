package org.calderon.linalg;

/** A Cholesky factorisation met a pivot that is not a positive, finite number. */
public final class NotPositiveDefiniteException extends ArithmeticException {
    private static final long serialVersionUID = 1;

    private final int row;

    public NotPositiveDefiniteException(int row) {
        super("the matrix is not positive definite: its factorisation breaks down at row " + row);
        this.row = row;
    }

    /** The row of the failed pivot, in the matrix's own numbering. */
    public int row() {
        return row;
    }
}
