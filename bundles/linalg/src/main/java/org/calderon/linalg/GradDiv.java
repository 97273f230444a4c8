package org.calderon.linalg;

import java.util.Map;
import java.util.TreeMap;

/**
 * The matrix of ∫ (∇·u)(∇·v) for linear elements on a box of grid cells, each cut round its rising diagonal into Kuhn's
 * simplices. No entry is stored: a point has one of 9 or 27 stencils, by the sides of the box that it lies on.
 */
public final class GradDiv {
    private final int corner;
    private final int[] lines;
    private final int[] strides;
    private final int size;
    private final double scale;

    /** By place and component. A place has a ternary digit for each axis: 0 on the lower side, 1 between, 2 on the upper. */
    private final Stencil[][] stencils;

    private record Stencil(int[] offsets, double[] values) {}

    /**
     * @param corner the index of the box's lowest point
     * @param lines the number of its points along each axis
     * @param strides the distance between neighbours along each axis, which is 1 for the first
     * @param size the distance between the components of a vector
     */
    public GradDiv(int corner, int[] lines, int[] strides, int size, double spacing) {
        this.corner = corner;
        this.lines = lines.clone();
        this.strides = strides.clone();
        this.size = size;
        scale = Math.pow(spacing, lines.length - 2);
        stencils = new Stencil[lines.length == 2 ? 9 : 27][lines.length];
        for (int place = 0; place < stencils.length; place++) {
            for (int component = 0; component < lines.length; component++) {
                stencils[place][component] = stencil(place, component);
            }
        }
    }

    /**
     * Subtracts factors∘(A·x) from y, on the box's layers {@code from} to {@code to - 1} along the last axis. Layers outside the
     * box are skipped. The components share their factors.
     */
    public void subtract(int from, int to, double[] factors, double[] x, double[] y) {
        int last = lines.length - 1;
        for (int layer = Math.max(from, 0); layer < Math.min(to, lines[last]); layer++) {
            int first = corner + layer * strides[last];
            if (last == 1) {
                subtractRow(first, 3 * digit(layer, 1), factors, x, y);
            } else {
                for (int row = 0; row < lines[1]; row++) {
                    subtractRow(first + row * strides[1], 9 * digit(layer, 2) + 3 * digit(row, 1), factors, x, y);
                }
            }
        }
    }

    private void subtractRow(int first, int place, double[] factors, double[] x, double[] y) {
        int end = first + lines[0] - 1;
        if (place == 9 + 3) {
            for (int b = 0; b < 3; b++) {
                int p = (b + 1) % 3;
                int q = (b + 2) % 3;
                ActiveKernels.STENCILS.subtractGradDiv(
                        first + 1,
                        end,
                        strides[b],
                        strides[p],
                        strides[q],
                        scale,
                        factors,
                        x,
                        y,
                        b * size,
                        p * size,
                        q * size);
            }
        } else {
            sweep(first + 1, end, stencils[place + 1], factors, x, y);
        }
        sweep(first, first + 1, stencils[place], factors, x, y);
        sweep(end, end + 1, stencils[place + 2], factors, x, y);
    }

    private void sweep(int from, int to, Stencil[] components, double[] factors, double[] x, double[] y) {
        for (int a = 0; a < components.length; a++) {
            ActiveKernels.STENCILS.subtractStencil(
                    from, to, components[a].offsets, components[a].values, factors, x, y, a * size);
        }
    }

    private int digit(int line, int axis) {
        return line == 0 ? 0 : line == lines[axis] - 1 ? 2 : 1;
    }

    /**
     * A simplex is a path across a cell with one edge along each axis, and the divergence on it is the sum of the differences along
     * those edges. So the row of a component collects the paths whose edge along that axis begins or ends at the point.
     */
    private Stencil stencil(int place, int component) {
        int[][] paths = lines.length == 2
                ? new int[][] {{0, 1}, {1, 0}}
                : new int[][] {{0, 1, 2}, {0, 2, 1}, {1, 0, 2}, {1, 2, 0}, {2, 0, 1}, {2, 1, 0}};
        Map<Integer, Integer> counts = new TreeMap<>();
        for (int[] path : paths) {
            for (int sign = -1; sign <= 1; sign += 2) {
                boolean inside = true;
                boolean before = true;
                int at = 0;
                for (int axis : path) {
                    boolean behind = axis == component ? sign > 0 : before;
                    before &= axis != component;
                    inside &= place / (int) Math.pow(3, axis) % 3 != (behind ? 0 : 2);
                    at -= behind ? strides[axis] : 0;
                }
                for (int k = 0; inside && k < path.length; k++) {
                    counts.merge(path[k] * size + at, -sign, Integer::sum);
                    at += strides[path[k]];
                    counts.merge(path[k] * size + at, sign, Integer::sum);
                }
            }
        }
        counts.values().removeIf(count -> count == 0);
        return new Stencil(
                counts.keySet().stream().mapToInt(Integer::intValue).toArray(),
                counts.values().stream()
                        .mapToDouble(count -> scale * count / paths.length)
                        .toArray());
    }
}
