package org.calderon.linalg;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The matrix of ∫ (∇·u)(∇·v) for linear elements on a box of grid cells, each cut round its rising diagonal into Kuhn's
 * simplices. No entry is stored: a point has one of 9 or 27 stencils, by the sides of the box that it lies on. They act on
 * differences along the edges, which halves their length, so a product takes two passes.
 *
 * @deprecated It is a kernel of the shipped wave models, made for their padded grids. Use
 *     {@code org.calderon.timedomain.WaveExperiment}, or step in time with code of your own.
 */
@Deprecated
public final class GradDiv {
    /** The rows that are stepped together: few enough that their ends are still in the cache afterwards. */
    private static final int ROWS = 8;

    /** The place of the first point of a row that runs through the inside of a 3D box. */
    private static final int INSIDE = 9 + 3;

    private final int corner;
    private final int[] lines;
    private final int[] strides;
    private final int size;
    private final double scale;

    /** By place, which has a ternary digit for each axis: 0 on the lower side, 1 between, 2 on the upper. */
    private final Stencil[] stencils;

    /** For that many rows from one end of the box on: 1 between its two ends, and 0 elsewhere. */
    private final double[] interior;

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
        stencils = IntStream.range(0, lines.length == 2 ? 9 : 27)
                .mapToObj(this::stencil)
                .toArray(Stencil[]::new);
        interior = Vectors.of(ROWS * strides[1], k -> k % strides[1] > 0 && k % strides[1] < lines[0] - 1 ? 1 : 0);
    }

    /**
     * The first pass for x = weights∘u, on the box's layers {@code from} to {@code to - 1} along the last axis. It reads the layer
     * after them too. Layers outside the box are skipped, and the components share their weights.
     */
    public void differences(int from, int to, double[] weights, double[] u, double[] edges) {
        int last = lines.length - 1;
        int span = lines[0] + (last == 2 ? (lines[1] - 1) * strides[1] : 0);
        for (int layer = Math.max(from, 0); layer < Math.min(to, lines[last]); layer++) {
            int first = corner + layer * strides[last];
            for (int axis = 0; axis <= last; axis++) {
                ActiveKernels.STENCILS.differences(first, first + span, axis * size, strides[axis], weights, u, edges);
            }
        }
    }

    /** The second pass: subtracts factors∘(A·x) from y. It needs the first on these layers and the two beside them. */
    public void subtract(int from, int to, double[] factors, double[] edges, double[] y) {
        int last = lines.length - 1;
        for (int layer = Math.max(from, 0); layer < Math.min(to, lines[last]); layer++) {
            for (int row = 0; row < (last == 2 ? lines[1] : 1); row++) {
                subtractRow(layer, row, factors, edges, y);
            }
        }
    }

    /**
     * A leapfrog step of all components on the points {@code begin} to {@code end - 1}, and then {@link #subtract} on the box's
     * layers among them. A single layer inside a 3D box takes one pass for both. Within the box the gains must be the factors times spacing^(d − 2).
     */
    public void step(
            Leapfrog scheme,
            int begin,
            int end,
            int from,
            int to,
            double[] factors,
            double[] edges,
            double[] previous,
            double[] now,
            double[] next) {
        if (lines.length == 2 || from + 1 != to || from < 1 || to >= lines[2]) {
            stepAlone(scheme, begin, end, previous, now, next);
            subtract(from, to, factors, edges, next);
            return;
        }
        int first = corner + from * strides[2];
        int lastRow = lines[1] - 1;
        stepAlone(scheme, begin, first + strides[1], previous, now, next);
        subtractRow(from, 0, factors, edges, next);
        for (int row = 1; row < lastRow; row += ROWS) {
            int start = first + row * strides[1];
            int stop = start + Math.min(ROWS, lastRow - row) * strides[1];
            ActiveKernels.STENCILS.leapfrogWithGradDiv(
                    start,
                    stop,
                    strides[1],
                    strides[2],
                    size,
                    scheme.inertia(),
                    scheme.gain(),
                    interior,
                    -start,
                    edges,
                    previous,
                    now,
                    next);
            for (int point = start; point < stop; point += strides[1]) {
                subtractEnds(point, INSIDE, factors, edges, next);
            }
        }
        stepAlone(scheme, first + lastRow * strides[1], end, previous, now, next);
        subtractRow(from, lastRow, factors, edges, next);
    }

    private void stepAlone(Leapfrog scheme, int from, int to, double[] previous, double[] now, double[] next) {
        for (int offset = 0; offset < next.length; offset += size) {
            scheme.step(from, to, previous, now, next, offset);
        }
    }

    private void subtractRow(int layer, int row, double[] factors, double[] x, double[] y) {
        int first = corner + layer * strides[lines.length - 1] + row * strides[1];
        int end = first + lines[0] - 1;
        int place = lines.length == 2 ? 3 * digit(layer, 1) : 9 * digit(layer, 2) + 3 * digit(row, 1);
        if (place == INSIDE) {
            ActiveKernels.STENCILS.subtractGradDiv(first + 1, end, strides[1], strides[2], scale, factors, x, y, size);
        } else {
            sweep(first + 1, end, stencils[place + 1], factors, x, y);
        }
        subtractEnds(first, place, factors, x, y);
    }

    private void subtractEnds(int first, int place, double[] factors, double[] x, double[] y) {
        int end = first + lines[0] - 1;
        sweep(first, first + 1, stencils[place], factors, x, y);
        sweep(end, end + 1, stencils[place + 2], factors, x, y);
    }

    private void sweep(int from, int to, Stencil stencil, double[] factors, double[] x, double[] y) {
        ActiveKernels.STENCILS.subtractStencil(from, to, stencil.offsets, stencil.values, factors, x, y, size);
    }

    private Stencil stencil(int place) {
        List<Map<Integer, Double>> rows = IntStream.range(0, 3)
                .mapToObj(component -> component < lines.length ? row(place, component) : Map.<Integer, Double>of())
                .toList();
        int[] offsets = rows.stream()
                .flatMap(row -> row.keySet().stream())
                .mapToInt(Integer::intValue)
                .distinct()
                .sorted()
                .toArray();
        return new Stencil(
                offsets, Vectors.of(3 * offsets.length, k -> rows.get(k % 3).getOrDefault(offsets[k / 3], 0.0)));
    }

    private int digit(int line, int axis) {
        return line == 0 ? 0 : line == lines[axis] - 1 ? 2 : 1;
    }

    /**
     * A simplex is a path across a cell with one edge along each axis, and the divergence on it is the sum of the differences along
     * those edges. So the row of a component collects the paths whose edge along that axis begins or ends at the point.
     */
    private Map<Integer, Double> row(int place, int component) {
        int[][] paths = lines.length == 2
                ? new int[][] {{0, 1}, {1, 0}}
                : new int[][] {{0, 1, 2}, {0, 2, 1}, {1, 0, 2}, {1, 2, 0}, {2, 0, 1}, {2, 1, 0}};
        Map<Integer, Double> entries = new HashMap<>();
        double share = scale / paths.length;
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
                    entries.merge(path[k] * size + at, sign * share, Double::sum);
                    at += strides[path[k]];
                }
            }
        }
        return entries;
    }
}
