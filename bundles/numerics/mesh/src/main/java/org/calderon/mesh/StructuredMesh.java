package org.calderon.mesh;

import java.util.Arrays;

/** Regular meshes of rectangles and cuboids. */
public final class StructuredMesh {
    /**
     * The simplices of one grid box, positively oriented. Bit k of a corner says that it is at the far end of axis k.
     * Triangles list the right angle first.
     */
    private static final int[][] TRIANGLES = {{1, 3, 0}, {2, 0, 3}};

    private static final int[][] TETRAHEDRA = {
        {0, 1, 3, 7}, {0, 2, 6, 7}, {0, 4, 5, 7}, {0, 5, 1, 7}, {0, 3, 2, 7}, {0, 6, 4, 7}
    };

    private StructuredMesh() {}

    /**
     * Cuts each box of a grid into two triangles or six tetrahedra (Kuhn's) round its diagonal from the lowest corner
     * to the highest. Nodes are numbered along x first, then y, then z. No facet is tagged.
     *
     * @param divisions the number of boxes along each axis
     */
    public static Mesh box(double[] min, double[] max, int[] divisions) {
        int d = divisions.length;
        if ((d != 2 && d != 3) || min.length != d || max.length != d) {
            throw new IllegalArgumentException("a box needs 2 or 3 numbers for each corner, and as many divisions");
        }
        int[][] shapes = d == 2 ? TRIANGLES : TETRAHEDRA;
        int[] stride = new int[d + 1];
        stride[0] = 1;
        int boxes = 1;
        for (int axis = 0; axis < d; axis++) {
            if (divisions[axis] < 1 || !(min[axis] < max[axis]) || !Double.isFinite(max[axis] - min[axis])) {
                throw new IllegalArgumentException("a box needs min < max and a division or more along axis " + axis);
            }
            if ((double) boxes * divisions[axis] * shapes.length * (d + 1) * d > Integer.MAX_VALUE) {
                throw new IllegalArgumentException(Arrays.toString(divisions) + " divisions give too many cells");
            }
            stride[axis + 1] = stride[axis] * (divisions[axis] + 1);
            boxes *= divisions[axis];
        }
        double[] coordinates = new double[stride[d] * d];
        int[] lowestCorners = new int[boxes];
        int box = 0;
        for (int node = 0; node < stride[d]; node++) {
            boolean startsBox = true;
            for (int axis = 0; axis < d; axis++) {
                int step = node % stride[axis + 1] / stride[axis];
                boolean last = step == divisions[axis];
                coordinates[node * d + axis] =
                        last ? max[axis] : min[axis] + (max[axis] - min[axis]) * step / divisions[axis];
                startsBox &= !last;
            }
            if (startsBox) {
                lowestCorners[box++] = node;
            }
        }
        int[] cells = new int[boxes * shapes.length * (d + 1)];
        int next = 0;
        for (int lowest : lowestCorners) {
            for (int[] shape : shapes) {
                for (int corner : shape) {
                    cells[next++] = lowest + (corner & 1) + ((corner >> 1) & 1) * stride[1] + (corner >> 2) * stride[2];
                }
            }
        }
        return new Mesh(d, coordinates, cells, new int[0], new int[0]);
    }
}
