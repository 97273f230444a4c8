package org.calderon.plot;

import java.awt.image.BufferedImage;
import java.util.List;

/**
 * A figure with charts beneath it.
 *
 * @deprecated It is the layout of the shipped picture of a recording. Use {@link Figure}.
 */
@Deprecated
public record Storyboard(Figure figure, List<Chart> charts) {
    private static final double WIDTH = 1300;

    /** As {@link Figure#png}. */
    public byte[] png(int width) {
        BufferedImage above = new Page(figure).paint(width);
        double top = above.getHeight() * WIDTH / width;
        Canvas canvas = new Canvas(WIDTH, top + charts.size() * Chart.HEIGHT + 10, width);
        for (int i = 0; i < charts.size(); i++) {
            charts.get(i).paint(canvas, 90, WIDTH - 50, top + i * Chart.HEIGHT);
        }
        BufferedImage page = canvas.finish();
        page.getRaster().setDataElements(0, 0, above.getRaster());
        return Png.encode(page);
    }
}
