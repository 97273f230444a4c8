package org.calderon.plot;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/**
 * The outlines of an embedded TrueType font, in units of its size, with y downwards from the baseline.
 *
 * <p>{@code java.awt.Font} is avoided because even an embedded font makes it load FreeType and fontconfig, which
 * servers and containers often lack. Only what the embedded files use is read: a format 4 character map and short
 * glyph offsets.
 */
final class Typeface {
    /** Superscripts are drawn as small, raised copies of the characters below, since the font lacks one of them. */
    static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";

    static final String LEVEL = "0123456789−";

    static final double CAP_HEIGHT = 0.711;

    private final ByteBuffer file;
    private final Map<String, Integer> tables = new HashMap<>();
    private final Map<Integer, Path2D> outlines = new HashMap<>();

    /** A line of text as a shape. */
    record Line(Path2D outline, double width) {}

    Typeface(String name) {
        try (InputStream in =
                Typeface.class.getResourceAsStream("/com/formdev/flatlaf/fonts/roboto/" + name + ".ttf")) {
            file = ByteBuffer.wrap(Objects.requireNonNull(in, name).readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        for (int entry = 12; entry < 12 + 16 * file.getChar(4); entry += 16) {
            tables.put(new String(file.array(), entry, 4, StandardCharsets.US_ASCII), file.getInt(entry + 8));
        }
    }

    Line set(String text, double size) {
        double unit = size / file.getChar(table("head") + 18);
        int lastAdvance = file.getChar(table("hhea") + 34) - 1;
        Path2D outline = new Path2D.Double();
        double x = 0;
        for (int character : text.codePoints().toArray()) {
            int raised = RAISED.indexOf(character);
            int glyph = glyph(raised < 0 ? character : LEVEL.charAt(raised));
            double scale = raised < 0 ? unit : 0.7 * unit;
            AffineTransform place = new AffineTransform(scale, 0, 0, -scale, x, raised < 0 ? 0 : -0.36 * size);
            outline.append(outlines.computeIfAbsent(glyph, this::outline).getPathIterator(place), false);
            x += scale * file.getChar(table("hmtx") + 4 * Math.min(glyph, lastAdvance));
        }
        return new Line(outline, x);
    }

    private int table(String tag) {
        return Objects.requireNonNull(tables.get(tag), tag);
    }

    /** The glyph of a character; 0, an empty box, if the font has none. */
    private int glyph(int character) {
        int map = table("cmap") + file.getInt(table("cmap") + 8);
        int column = file.getChar(map + 6);
        for (int end = map + 14; end < map + 14 + column; end += 2) {
            int start = file.getChar(end + column + 2);
            if (start <= character && character <= file.getChar(end)) {
                int delta = file.getShort(end + 2 * column + 2);
                int pointer = end + 3 * column + 2;
                int offset = file.getChar(pointer);
                int base = offset == 0 ? character : file.getChar(pointer + offset + 2 * (character - start));
                return base == 0 ? 0 : (base + delta) & 0xffff;
            }
        }
        return 0;
    }

    private Path2D outline(int glyph) {
        int from = 2 * file.getChar(table("loca") + 2 * glyph);
        if (from == 2 * file.getChar(table("loca") + 2 * glyph + 2)) {
            return new Path2D.Double();
        }
        int contours = file.getShort(table("glyf") + from);
        ByteBuffer in = file.duplicate().position(table("glyf") + from + 10);
        return contours < 0 ? composite(in) : simple(in, contours);
    }

    /** A glyph put together from others, such as a letter and its accent. */
    private Path2D composite(ByteBuffer in) {
        Path2D path = new Path2D.Double();
        int flags;
        do {
            flags = in.getChar();
            int part = in.getChar();
            boolean words = (flags & 0x01) != 0;
            double dx = words ? in.getShort() : in.get();
            double dy = words ? in.getShort() : in.get();
            double xx = (flags & 0xc8) != 0 ? in.getShort() / 16384.0 : 1;
            double yx = (flags & 0x80) != 0 ? in.getShort() / 16384.0 : 0;
            double xy = (flags & 0x80) != 0 ? in.getShort() / 16384.0 : 0;
            double yy = (flags & 0xc0) != 0 ? in.getShort() / 16384.0 : xx;
            path.append(outline(part).getPathIterator(new AffineTransform(xx, yx, xy, yy, dx, dy)), false);
        } while ((flags & 0x20) != 0);
        return path;
    }

    private static Path2D simple(ByteBuffer in, int contours) {
        int[] starts = new int[contours + 1];
        for (int c = 1; c <= contours; c++) {
            starts[c] = in.getChar() + 1;
        }
        int hints = in.getChar();
        in.position(in.position() + hints);
        byte[] flags = new byte[starts[contours]];
        for (int i = 0; i < flags.length; ) {
            byte flag = in.get();
            for (int repeats = (flag & 0x08) != 0 ? in.get() & 255 : 0; repeats >= 0; repeats--) {
                flags[i++] = flag;
            }
        }
        double[] x = coordinates(in, flags, 0x02, 0x10);
        double[] y = coordinates(in, flags, 0x04, 0x20);
        Path2D path = new Path2D.Double();
        for (int c = 0; c < contours; c++) {
            // Every point controls one parabola, which ends at its neighbour or, if that is off the curve, half way.
            int count = starts[c + 1] - starts[c];
            for (int k = -1; k < count; k++) {
                int i = starts[c] + Math.floorMod(k, count);
                int next = starts[c] + (k + 1) % count;
                double share = (flags[next] & 1) != 0 ? 1 : (flags[i] & 1) != 0 ? 0 : 0.5;
                double endX = x[i] + share * (x[next] - x[i]);
                double endY = y[i] + share * (y[next] - y[i]);
                if (k < 0) {
                    path.moveTo(endX, endY);
                } else {
                    path.quadTo(x[i], y[i], endX, endY);
                }
            }
            path.closePath();
        }
        return path;
    }

    /** Sums the steps from point to point. For a one-byte step {@code sameBit} is the sign; else it means no step. */
    private static double[] coordinates(ByteBuffer in, byte[] flags, int byteBit, int sameBit) {
        double[] values = new double[flags.length];
        int value = 0;
        for (int i = 0; i < flags.length; i++) {
            boolean same = (flags[i] & sameBit) != 0;
            if ((flags[i] & byteBit) != 0) {
                value += (same ? 1 : -1) * (in.get() & 255);
            } else if (!same) {
                value += in.getShort();
            }
            values[i] = value;
        }
        return values;
    }
}
