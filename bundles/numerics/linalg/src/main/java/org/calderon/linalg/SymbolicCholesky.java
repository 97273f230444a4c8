package org.calderon.linalg;

import org.calderon.linalg.ordering.EliminationTree;
import org.calderon.linalg.ordering.Graph;
import org.calderon.linalg.ordering.Orderings;

/**
 * All of a sparse Cholesky factorisation that depends on the pattern alone: the fill-reducing order, the supernodes and
 * their division among threads. Immutable and safe to share between threads.
 */
public final class SymbolicCholesky {
    private final SparsePattern pattern;
    private final Multifrontal method;

    private SymbolicCholesky(SparsePattern pattern, Multifrontal method) {
        this.pattern = pattern;
        this.method = method;
    }

    /** Analyses a symmetric pattern that holds both triangles. */
    public static SymbolicCholesky analyze(SparsePattern pattern) {
        requireSymmetric(pattern);
        Graph graph = Graph.withoutLoops(pattern.rowStart(), pattern.columnIndex());
        EliminationTree tree = Orderings.choose(graph);
        return new SymbolicCholesky(pattern, new Multifrontal(new Supernodes(pattern, tree)));
    }

    public SparsePattern pattern() {
        return pattern;
    }

    /**
     * Factors a symmetric matrix that has the analysed pattern.
     *
     * @throws NotPositiveDefiniteException if a pivot is not positive
     */
    public SparseCholesky factor(SparseMatrix matrix) {
        if (!pattern.equals(matrix.pattern())) {
            throw new IllegalArgumentException("the matrix does not have the pattern that was analysed");
        }
        return new SparseCholesky(method.factor(matrix.values()));
    }

    /** Read row by row, the entries of column j must come in the order of those of row j. */
    private static void requireSymmetric(SparsePattern pattern) {
        if (pattern.rows() != pattern.columns()) {
            throw new IllegalArgumentException(
                    "a " + pattern.rows() + " x " + pattern.columns() + " pattern is not square");
        }
        int[] start = pattern.rowStart();
        int[] column = pattern.columnIndex();
        int[] next = start.clone();
        for (int i = 0; i < pattern.rows(); i++) {
            for (int k = start[i]; k < start[i + 1]; k++) {
                int j = column[k];
                if (next[j] == start[j + 1] || column[next[j]++] != i) {
                    throw new IllegalArgumentException(
                            "the pattern is not symmetric in row " + j + ": store both triangles, with rising columns");
                }
            }
        }
    }
}
