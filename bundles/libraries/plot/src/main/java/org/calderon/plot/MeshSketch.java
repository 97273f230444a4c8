package org.calderon.plot;

import org.calderon.mesh.Box;
import org.calderon.mesh.Faces;
import org.calderon.mesh.Mesh;

/**
 * Draws the edges of a mesh of triangles and nothing else: far quicker than a {@link Figure}, and a far smaller file.
 *
 * @deprecated It is a detail of the shipped report. Use {@link Figure}.
 */
@Deprecated
public final class MeshSketch {
    /** The ink of one line. Where lines crowd it adds up, so finer parts are darker. */
    private static final int INK = 150;

    /** Four bits of grey are enough for smooth lines, and pack much better than eight. */
    private static final int SHADE = 0x11;

    private final int width;
    private final int height;
    private final int[] ink;

    private MeshSketch(int width, int height) {
        this.width = width;
        this.height = height;
        this.ink = new int[width * height];
    }

    /** The part of a mesh in a window, to scale, as a PNG file whose longer side has about {@code size} pixels. */
    public static byte[] png(Mesh mesh, Box window, int size) {
        double zoom = (size - 3) / Math.max(window.extent(0), window.extent(1));
        MeshSketch sketch = new MeshSketch(
                (int) Math.round(zoom * window.extent(0)) + 3, (int) Math.round(zoom * window.extent(1)) + 3);
        Viewport view = new Viewport(window, 1, 1, zoom, 1);
        Faces faces = Faces.of(mesh);
        for (int face = 0; face < faces.count(); face++) {
            int from = faces.node(face, 0);
            int to = faces.node(face, 1);
            sketch.line(
                    view.x(mesh.coordinate(from, 0)),
                    view.y(mesh.coordinate(from, 1)),
                    view.x(mesh.coordinate(to, 0)),
                    view.y(mesh.coordinate(to, 1)));
        }
        return Png.grey(sketch.greys(), sketch.width);
    }

    /** Wu's method: each step along the longer direction shares its ink between the two nearest pixels. */
    private void line(double x0, double y0, double x1, double y1) {
        boolean steep = Math.abs(y1 - y0) > Math.abs(x1 - x0);
        double start = steep ? y0 : x0;
        double end = steep ? y1 : x1;
        double offset = steep ? x0 : y0;
        double slope = (steep ? x1 - x0 : y1 - y0) / (end - start);
        double last = Math.min(Math.max(start, end), steep ? height : width);
        for (int along = (int) Math.ceil(Math.max(0, Math.min(start, end))); along < last; along++) {
            double across = offset + slope * (along - start);
            int near = (int) Math.floor(across);
            int share = (int) (INK * (across - near));
            add(steep ? near : along, steep ? along : near, INK - share);
            add(steep ? near + 1 : along, steep ? along : near + 1, share);
        }
    }

    private void add(int column, int row, int amount) {
        if (column >= 0 && column < width && row >= 0 && row < height) {
            ink[row * width + column] += amount;
        }
    }

    private byte[] greys() {
        byte[] greys = new byte[ink.length];
        for (int i = 0; i < ink.length; i++) {
            greys[i] = (byte) (255 - Math.min(13, ink[i] / SHADE) * SHADE);
        }
        return greys;
    }
}
