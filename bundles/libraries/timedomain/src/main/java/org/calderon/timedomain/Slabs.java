package org.calderon.timedomain;

import java.util.stream.IntStream;

/**
 * Cuts the unknowns into slabs across the last axis, so that a step on one slab reads only that slab and the two beside it. A slab
 * is some layers of the grid, and the nodes that refinement has added on and above each.
 */
final class Slabs {
    /** With fewer points, starting a loop would cost about as much as running it. */
    private static final int LEAST_POINTS = 2048;

    private final int layers;
    private final int thickness;
    private final int count;

    /** Where each slab's part of the grid begins, then its added nodes, then the end. The outer ghost layers are in no slab. */
    private final int[] bounds;

    /** The added nodes follow the grid's points, and {@code addedLayers} has the layer of each, in rising order. */
    Slabs(Grid grid, int[] addedLayers) {
        int stride = grid.stride(grid.dimension() - 1);
        layers = grid.size() / stride - 2;
        thickness = (LEAST_POINTS + stride - 1) / stride;
        count = (layers + thickness - 1) / thickness;
        bounds = IntStream.concat(
                        IntStream.rangeClosed(0, count).map(slab -> (firstLayer(slab) + 1) * stride),
                        IntStream.rangeClosed(0, count).map(slab -> grid.size() + below(addedLayers, firstLayer(slab))))
                .toArray();
    }

    int count() {
        return count;
    }

    int firstLayer(int slab) {
        return Math.min(layers, slab * thickness);
    }

    int ofLayer(int layer) {
        return layer / thickness;
    }

    /** The first unknown of a slab's part of the grid (0), or of its added nodes (1). The part ends where the next slab's begins. */
    int begin(int part, int slab) {
        return bounds[part * (count + 1) + slab];
    }

    /** How many of the sorted values are below the limit. */
    static int below(int[] sorted, int limit) {
        int low = 0;
        for (int high = sorted.length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < limit) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
