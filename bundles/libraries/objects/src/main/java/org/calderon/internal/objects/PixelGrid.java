package org.calderon.internal.objects;

import java.util.Arrays;
import org.calderon.linalg.Vectors;
import org.calderon.mesh.Box;
import org.calderon.mesh.Mesh;
import org.calderon.mesh.PointLocator;

/** The pixels of a square image, numbered row by row from the top left. */
record PixelGrid(int side) {

    /** The four that share an edge with a pixel. At the rim of the image, it stands for the missing ones itself. */
    int[] neighbours(int pixel) {
        int row = pixel / side;
        int column = pixel % side;
        return new int[] {
            row > 0 ? pixel - side : pixel,
            row < side - 1 ? pixel + side : pixel,
            column > 0 ? pixel - 1 : pixel,
            column < side - 1 ? pixel + 1 : pixel
        };
    }

    /** Samples a field over the mesh's bounding square; in 3D, at half the height. It is NaN outside the body. */
    double[] sample(Mesh mesh, double[] nodal) {
        Box box = Box.of(mesh);
        int dimension = mesh.dimension();
        double pixel = Math.max(box.extent(0), box.extent(1)) / side;
        PointLocator locator = new PointLocator(mesh);
        double[] pixels = new double[side * side];
        for (int row = 0; row < side; row++) {
            double y = box.center(1) + (0.5 * side - row - 0.5) * pixel;
            double[] points = Vectors.of(side * dimension, k -> switch (k % dimension) {
                case 0 -> box.center(0) + (Math.floorDiv(k, dimension) + 0.5 - 0.5 * side) * pixel;
                case 1 -> y;
                default -> box.center(2);
            });
            double[] sampled = locator.interpolation(points).times(nodal);
            for (int column = 0; column < side; column++) {
                boolean inside =
                        locator.cellAt(Arrays.copyOfRange(points, column * dimension, (column + 1) * dimension)) >= 0;
                pixels[row * side + column] = inside ? sampled[column] : Double.NaN;
            }
        }
        return pixels;
    }
}
