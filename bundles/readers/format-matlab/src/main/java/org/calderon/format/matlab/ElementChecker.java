package org.calderon.format.matlab;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.stream.IntStream;
import org.calderon.api.Limit;

/**
 * Walks the nested elements of one variable of a level 5 file, and holds each length and count against what contains it.
 * The library would allocate whatever they say.
 */
final class ElementChecker {
    static final int TAG = 8;
    static final int MATRIX = 14;

    /** The classes cell, struct and object, whose entries are arrays of their own. */
    private static final int LAST_CONTAINER = 3;

    private static final int MOST_AXES = 64;

    private final InputStream in;
    private final ByteOrder order;
    private final String place;

    ElementChecker(InputStream in, ByteOrder order, String place) {
        this.in = in;
        this.order = order;
        this.place = place;
    }

    /** Reads the tag of the variable, and returns the length of what follows. */
    long length() throws IOException {
        ByteBuffer tag = read(TAG);
        require(tag.getInt() == MATRIX);
        return Integer.toUnsignedLong(tag.getInt());
    }

    /** Passes over the content of an array. */
    void walk(long length, int depth) throws IOException {
        Limit.NESTING.check(depth, place, "Save the arrays as variables of their own");
        boolean container = false;
        double entries = 0;
        long arrays = 0;
        long lastSize = 0;
        long left = length;
        for (int index = 0; left > 0; index++) {
            ByteBuffer tag = read(TAG);
            int type = tag.getInt();
            // An element of up to four bytes shares its tag, and has its length in the upper half of the type.
            boolean small = type >>> 16 != 0;
            long size = small ? 0 : Integer.toUnsignedLong(tag.getInt());
            require(type >>> 16 <= Integer.BYTES && TAG + size <= left);
            long padded = Math.min(left - TAG, (size + TAG - 1) / TAG * TAG);
            left -= TAG + padded;
            lastSize = small ? type >>> 16 : size;
            if (type == MATRIX) {
                arrays++;
                walk(size, depth + 1);
                in.skipNBytes(padded - size);
            } else if (index == 0) {
                require(size == TAG);
                container = (read(TAG).getInt() & 0xFF) <= LAST_CONTAINER;
            } else if (index == 1 && container) {
                require(size <= MOST_AXES * Integer.BYTES);
                IntBuffer axes = read((int) padded).asIntBuffer();
                entries = IntStream.range(0, (int) size / Integer.BYTES)
                        .mapToDouble(k -> Math.abs((double) axes.get(k)))
                        .reduce(1, (a, b) -> a * b);
            } else {
                in.skipNBytes(padded);
            }
        }
        // A struct without fields ends with its empty list of names, and has no arrays.
        require(entries <= arrays || (arrays == 0 && lastSize == 0 && entries <= length));
    }

    private ByteBuffer read(int length) throws IOException {
        byte[] bytes = in.readNBytes(length);
        if (bytes.length < length) {
            throw new EOFException();
        }
        return ByteBuffer.wrap(bytes).order(order);
    }

    private static void require(boolean sound) throws IOException {
        if (!sound) {
            throw new IOException("a length or count does not fit the content");
        }
    }
}
