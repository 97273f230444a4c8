package org.calderon.format.labels;

import java.util.Arrays;
import org.calderon.api.result.FieldResult;
import org.calderon.linalg.Vectors;
import org.calderon.mesh.Box;
import org.calderon.mesh.Mesh;
import org.calderon.mesh.PointLocator;

/** A field's departure from its background, on pixels. */
final class Contrast {
    private Contrast() {}

    /**
     * Samples the bounding square, top row first; in 3D, at half the height. The contrast is the logarithm of the ratio
     * to the background where both are positive throughout, and otherwise the difference over the field's size. It is
     * NaN outside the body.
     */
    static double[] pixels(Mesh mesh, FieldResult field, int side) {
        double[] values = field.values();
        double[] background =
                field.background().orElseGet(() -> Vectors.filled(values.length, Segmentation.median(values)));
        boolean positive = Vectors.min(values) > 0 && Vectors.min(background) > 0;
        double size = Math.max(Double.MIN_NORMAL, Vectors.maxAbs(values));
        double[] nodal = Vectors.of(
                values.length,
                i -> positive ? Math.log(values[i] / background[i]) : (values[i] - background[i]) / size);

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
