package org.calderon.format.gmsh;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.stream.IntStream;
import org.calderon.api.InputException;
import org.calderon.api.Limit;
import org.calderon.api.io.InputFile;
import org.calderon.text.Numbers;

/** A place in an MSH file. Every section starts as text, and in a binary file may go on as raw numbers. */
final class Cursor {
    static final String SAVE_AGAIN = "Save the mesh again from Gmsh";
    private static final int LONGEST_WORD = 64;

    private final InputFile file;
    private final byte[] bytes;
    private final ByteBuffer buffer;
    private final boolean binary;
    private int sizeBytes = Long.BYTES;
    private boolean raw;
    private String section = "MeshFormat";
    private int position;
    private int lastRead;

    Cursor(InputFile file, byte[] bytes, boolean binary) {
        this.file = file;
        this.bytes = bytes;
        this.binary = binary;
        buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    boolean binary() {
        return binary;
    }

    /** Takes the width of sizes from the header, and the byte order from the number 1 that follows it. */
    void readEncoding(int width) {
        if (!binary) {
            return;
        }
        if (width != Integer.BYTES && width != Long.BYTES) {
            throw error("the data size is " + width + ", not 4 or 8", SAVE_AGAIN);
        }
        sizeBytes = width;
        beginData();
        int one = integer();
        if (Integer.reverseBytes(one) == 1) {
            buffer.order(ByteOrder.BIG_ENDIAN);
        } else if (one != 1) {
            throw error(
                    "the mark of the byte order is damaged", "Copy the file again in binary mode, or save it as ASCII");
        }
    }

    /** Skips white space, and says whether anything follows. */
    boolean hasMore() {
        while (position < bytes.length && isSpace(bytes[position])) {
            position++;
        }
        return position < bytes.length;
    }

    void skipTitle() {
        while (hasMore() && bytes[position] != '$') {
            restOfLine();
        }
    }

    /** Returns the section's name in lower case. */
    String beginSection() {
        String word = word();
        if (!word.startsWith("$") || word.regionMatches(true, 0, "$End", 0, 4)) {
            throw error("a section such as $Nodes should start here, not " + quoted(word), SAVE_AGAIN);
        }
        section = word.substring(1);
        return section.toLowerCase(Locale.ROOT);
    }

    /** In a binary file, numbers are raw from the next line to the section's end. */
    void beginData() {
        if (binary) {
            restOfLine();
            raw = true;
        }
    }

    void skipSection() {
        String end = "$End" + section;
        for (; position + end.length() <= bytes.length; position++) {
            if (bytes[position] == '$'
                    && end.equalsIgnoreCase(new String(bytes, position, end.length(), StandardCharsets.UTF_8))) {
                return;
            }
        }
        throw truncated();
    }

    void endSection() {
        raw = false;
        String word = word();
        if (!word.equalsIgnoreCase("$End" + section)) {
            throw position == bytes.length
                    ? truncated()
                    : error(
                            "$End" + section + " should be here, not " + quoted(word),
                            "Check the section's counts, or save the mesh again from Gmsh");
        }
    }

    String word() {
        if (!hasMore()) {
            throw truncated();
        }
        lastRead = position;
        while (position < bytes.length && !isSpace(bytes[position]) && position - lastRead < LONGEST_WORD) {
            position++;
        }
        return new String(bytes, lastRead, position - lastRead, StandardCharsets.UTF_8);
    }

    String restOfLine() {
        int start = position;
        while (position < bytes.length && bytes[position] != '\n') {
            position++;
        }
        return new String(bytes, start, take(1) - start, StandardCharsets.UTF_8).strip();
    }

    int integer() {
        long value = raw ? buffer.getInt(take(Integer.BYTES)) : wholeNumber();
        if (value != (int) value) {
            throw error(value + " is too large a number here", SAVE_AGAIN);
        }
        return (int) value;
    }

    /** What version 4 declares as {@code size_t}; it follows the header's data size. */
    long size() {
        if (!raw) {
            return wholeNumber();
        }
        return sizeBytes == Long.BYTES ? buffer.getLong(take(sizeBytes)) : Integer.toUnsignedLong(integer());
    }

    /** A size that counts things still to come, so the rest of the file bounds it. */
    int count() {
        return bounded(size());
    }

    int bounded(long count) {
        if (count < 0) {
            throw error("the count " + count + " is negative", SAVE_AGAIN);
        }
        if (count > bytes.length - position) {
            throw error(
                    "$" + section + " announces " + count + " entries, but the file ends before that",
                    "Copy the whole file, or save the mesh again from Gmsh");
        }
        return (int) count;
    }

    /** Refuses a count of nodes above the limit. */
    int nodes(int count) {
        Limit.MESH_NODES.check(count, file.name(), "Mesh with larger elements");
        return count;
    }

    int dimension() {
        int dimension = integer();
        if (dimension < 0 || dimension > 3) {
            throw error("a dimension is 0 to 3, not " + dimension, SAVE_AGAIN);
        }
        return dimension;
    }

    double real() {
        if (raw) {
            return buffer.getDouble(take(Double.BYTES));
        }
        String word = word();
        return Numbers.parseEitherMark(word).orElseThrow(() -> unexpected(word, "a number"));
    }

    void skipReals(int count) {
        for (int k = 0; k < count; k++) {
            if (raw) {
                take(Double.BYTES);
            } else {
                word();
            }
        }
    }

    /** Where the last thing read began. */
    int mark() {
        return lastRead;
    }

    InputException error(String problem, String fix) {
        return errorAt(lastRead, problem, fix);
    }

    InputException errorAt(int mark, String problem, String fix) {
        if (binary) {
            return file.error("byte " + mark, problem, fix);
        }
        long line = 1 + IntStream.range(0, mark).filter(k -> bytes[k] == '\n').count();
        return file.error("line " + line, problem, fix);
    }

    private long wholeNumber() {
        String word = word();
        try {
            return Long.parseLong(word);
        } catch (NumberFormatException e) {
            return Numbers.parseInteger(word).orElseThrow(() -> unexpected(word, "a whole number"));
        }
    }

    private int take(int length) {
        if (length > bytes.length - position) {
            throw truncated();
        }
        lastRead = position;
        position += length;
        return lastRead;
    }

    private InputException unexpected(String word, String wanted) {
        return word.startsWith("$")
                ? error("$" + section + " ends with fewer entries than it announces", SAVE_AGAIN)
                : error(quoted(word) + " is not " + wanted, "Correct it, or save the mesh again from Gmsh");
    }

    private InputException truncated() {
        return errorAt(
                Math.max(0, bytes.length - 1),
                "the file ends inside $" + section,
                "Copy the whole file, or save the mesh again from Gmsh");
    }

    private static String quoted(String word) {
        return "\"" + word.replaceAll("[^ -~]", "?") + "\"";
    }

    private static boolean isSpace(byte value) {
        return value == ' ' || value == ';' || (value >= '\t' && value <= '\r');
    }
}
