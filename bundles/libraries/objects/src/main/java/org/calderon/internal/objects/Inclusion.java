package org.calderon.internal.objects;

/**
 * The region about a peak of the contrast, out to its {@link ObjectEdge}.
 *
 * @param node that of the peak
 * @param contrast its value there, with its sign
 */
public record Inclusion(int node, double contrast, Extent extent) {

    /** Contrast times size, which is roughly what distant sensors see of it. */
    double strength() {
        return Math.abs(contrast) * extent.size();
    }
}
