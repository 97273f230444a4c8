package org.calderon.report;

import org.calderon.plot.ColourScale;
import org.calderon.plot.Drawing;
import org.calderon.plot.Figure;
import org.calderon.plot.Scale;

/**
 * The panels of a drawn figure on a web page. The picture is stored once and each panel is a window on it, so that
 * panels wrap on a narrow screen without being drawn again.
 */
record HtmlPanels(String id, Figure figure, Drawing drawing) {
    private static final int GRADIENT_STOPS = 48;

    /** Stores the picture; needed once in a page that shows any of its groups. */
    void define(Html html) {
        html.add(
                        "<svg class='store' aria-hidden='true'><defs><image id='?' width='?' height='?' href='",
                        id,
                        drawing.width(),
                        drawing.height())
                .png(drawing.png())
                .add("'/></defs></svg>\n");
    }

    /** Shows one group above its colour bar. */
    void show(Html html, int index) {
        Figure.Group group = figure.groups().get(index);
        html.add("<figure class='group'><div class='panels'>");
        for (int i = 0; i < group.panels().size(); i++) {
            Drawing.Place place = drawing.panels().get(index).get(i);
            html.add(
                    "<svg role='img' aria-label='?: ?' viewBox='? ? ? ?' style='width:?px'><use href='#?'/></svg>\n",
                    group.quantity(),
                    group.panels().get(i).heading(),
                    place.left(),
                    place.top(),
                    place.width(),
                    place.height(),
                    place.width() * shrinking(place.width()),
                    id);
        }
        html.add("</div>");
        colourBar(html, group.colours());
        html.add("<figcaption>?</figcaption></figure>\n", group.quantity());
    }

    /** Three upright panels fit in a row; a section keeps its size. */
    private static double shrinking(double width) {
        return width < 700 ? Math.min(1, 390 / width) : 1;
    }

    private static void colourBar(Html html, ColourScale colours) {
        Scale scale = colours.scale();
        html.add("<div class='bar' style='background:linear-gradient(to right");
        for (int stop = 0; stop <= GRADIENT_STOPS; stop++) {
            int rgb = colours.rgb(scale.value((double) stop / GRADIENT_STOPS));
            html.add(",#?", Integer.toHexString(0x1000000 | rgb).substring(1));
        }
        html.add(")'>");
        for (Scale.Tick tick : scale.ticks(6)) {
            html.add("<span style='left:?%'>?</span>", 100 * scale.fraction(tick.value()), tick.label());
        }
        html.add("</div>");
    }
}
