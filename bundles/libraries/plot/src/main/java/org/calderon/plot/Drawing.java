package org.calderon.plot;

import java.util.List;

/**
 * A figure as a PNG file, and where its parts lie, so that a web page can arrange them anew.
 *
 * @param width that of the page in points, whatever its size in pixels; {@code height} likewise
 * @param panels for each group, the place of each panel with its heading and axes
 */
public record Drawing(byte[] png, double width, double height, List<List<Place>> panels) {
    /** A rectangle, in points from the top left corner of the page. */
    public record Place(double left, double top, double width, double height) {}
}
