package org.calderon.fem;

/**
 * Estimates, a little on the low side, the bytes that finite elements and a sparse factorisation hold at once.
 *
 * @deprecated Its figures are fitted to the shipped models. Estimate the needs of your own, and give them to
 *     {@code org.calderon.api.Limit.checkMemory}.
 */
@Deprecated
public final class SolverMemory {
    private SolverMemory() {}

    /** A mesh with its geometry, faces and patterns: about 2 triangles or 5.5 tetrahedra for each node. */
    public static double ofMesh(int dimension, double nodes) {
        return (dimension == 2 ? 500 : 2000) * nodes;
    }

    /** What one node of a large mesh takes at the least, with its share of a factor. */
    public static double leastOfNode(int dimension) {
        double nodes = 1e4;
        return (ofMesh(dimension, nodes) + ofFactor(dimension, nodes)) / nodes;
    }

    /** One matrix and its factor, whose entries grow as n·log n in 2D and as n^(4/3) in 3D. */
    public static double ofFactor(int dimension, double unknowns) {
        double entries = dimension == 2 ? 4 * Math.log(unknowns + 1) : 7 * Math.cbrt(unknowns);
        return Double.BYTES * (entries + (dimension == 2 ? 14 : 30)) * unknowns;
    }

    /** Dense columns, such as loads or potentials. */
    public static double ofColumns(double unknowns, int columns) {
        return Double.BYTES * unknowns * columns;
    }
}
