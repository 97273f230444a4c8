package org.calderon.linalg;

/**
 * One time step of the wave equation on a padded grid, with the stencil of 5 or 7 points:
 *
 * <pre>next = previous + inertia·(now − previous) + gain·(Σ neighbours of now − 2d·now)</pre>
 *
 * @param gain one for each point of the grid; where it and the inertia are 0, a point keeps its previous value
 * @param row the distance between neighbours along the second axis
 * @param plane the same along the third, or 0 in 2D
 */
public record Leapfrog(double[] inertia, double[] gain, int points, int row, int plane) {
    private static final int GRAIN = 1 << 14;

    /** Steps the grid that begins at {@code offset} in the three states. The next may be the previous one's array. */
    public void step(double[] previous, double[] now, double[] next, int offset) {
        int margin = Math.max(row, plane);
        Parallel.forRangesIf(
                points > 4 * GRAIN,
                points - 2 * margin,
                GRAIN,
                (from, to) -> ActiveKernels.STENCILS.leapfrog(
                        margin + from, margin + to, offset, row, plane, inertia, gain, previous, now, next));
    }
}
