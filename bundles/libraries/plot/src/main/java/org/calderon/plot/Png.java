package org.calderon.plot;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.function.IntFunction;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/** Stores an image as 8-bit PNG. In a JVM that has just started, ImageIO takes longer than drawing the picture. */
final class Png {
    private static final long SIGNATURE = 0x89504e470d0a1a0aL;
    private static final byte GREY = 0;
    private static final byte TRUE_COLOUR = 2;
    private static final int COMPRESSION_LEVEL = 4;

    private Png() {}

    /** Encodes an image of {@link BufferedImage#TYPE_INT_RGB}. */
    static byte[] encode(BufferedImage image) {
        int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        int width = image.getWidth();
        return file(width, image.getHeight(), TRUE_COLOUR, row -> scanline(pixels, row * width, width));
    }

    /** Encodes shades of grey, given row by row. */
    static byte[] grey(byte[] pixels, int width) {
        return file(width, pixels.length / width, GREY, row -> {
            byte[] line = new byte[1 + width];
            System.arraycopy(pixels, row * width, line, 1, width);
            return line;
        });
    }

    private static byte[] file(int width, int height, byte colourType, IntFunction<byte[]> scanlines) {
        ByteBuffer header = ByteBuffer.allocate(13).putInt(width).putInt(height);
        header.put((byte) Byte.SIZE).put(colourType);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.writeBytes(ByteBuffer.allocate(Long.BYTES).putLong(SIGNATURE).array());
        chunk(file, "IHDR", header.array());
        chunk(file, "IDAT", compressed(height, scanlines));
        chunk(file, "IEND", new byte[0]);
        return file.toByteArray();
    }

    private static byte[] compressed(int height, IntFunction<byte[]> scanlines) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        byte[] buffer = new byte[1 << 16];
        Deflater deflater = new Deflater(COMPRESSION_LEVEL);
        for (int row = 0; row < height; row++) {
            deflater.setInput(scanlines.apply(row));
            while (!deflater.needsInput()) {
                out.write(buffer, 0, deflater.deflate(buffer));
            }
        }
        deflater.finish();
        while (!deflater.finished()) {
            out.write(buffer, 0, deflater.deflate(buffer));
        }
        deflater.end();
        return out.toByteArray();
    }

    /** A row of pixels after a zero, which says that it is not filtered: pictures of few colours pack well as they are. */
    private static byte[] scanline(int[] pixels, int start, int width) {
        byte[] line = new byte[1 + 3 * width];
        for (int column = 0; column < width; column++) {
            int rgb = pixels[start + column];
            line[3 * column + 1] = (byte) (rgb >> 16);
            line[3 * column + 2] = (byte) (rgb >> 8);
            line[3 * column + 3] = (byte) rgb;
        }
        return line;
    }

    private static void chunk(ByteArrayOutputStream file, String type, byte[] data) {
        ByteBuffer chunk = ByteBuffer.allocate(12 + data.length);
        chunk.putInt(data.length).put(type.getBytes(StandardCharsets.US_ASCII)).put(data);
        CRC32 check = new CRC32();
        check.update(chunk.array(), 4, 4 + data.length);
        file.writeBytes(chunk.putInt((int) check.getValue()).array());
    }
}
