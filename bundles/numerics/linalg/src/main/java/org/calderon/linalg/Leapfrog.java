package org.calderon.linalg;

/**
 * One time step of the wave equation on a padded grid, with the stencil of 5 or 7 points:
 *
 * <pre>next = previous + inertia·(now − previous) + gain·(Σ neighbours of now − 2d·now)</pre>
 *
 * @param gain one for each point of the grid; where it and the inertia are 0, a point keeps its previous value
 * @param row the distance between neighbours along the second axis
 * @param plane the same along the third, or 0 in 2D
 * @deprecated It is a kernel of the shipped wave models, made for their padded grids. Use
 *     {@code org.calderon.timedomain.WaveExperiment}, or step in time with code of your own.
 */
@Deprecated
public record Leapfrog(double[] inertia, double[] gain, int row, int plane) {
    /**
     * Steps the points {@code from} to {@code to - 1} of the grid that begins at {@code offset} in the three states. The next
     * may be the previous one's array.
     */
    public void step(int from, int to, double[] previous, double[] now, double[] next, int offset) {
        ActiveKernels.STENCILS.leapfrog(from, to, offset, row, plane, inertia, gain, previous, now, next);
    }
}
