package org.calderon.format.matlab;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;
import org.calderon.api.InputException;
import org.calderon.api.Limit;
import org.calderon.api.io.InputFile;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Source;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Sparse;
import us.hebi.matlab.mat.types.Struct;

/** Unpacks a MAT file: a header of 128 bytes, then one element for each variable, led by its type and length. */
final class MatContainer {
    private static final int HEADER = 128;
    private static final int TAG = ElementChecker.TAG;
    private static final int COMPRESSED = 15;
    private static final int LEVEL_5 = 0x0100;
    private static final String COPY_AGAIN = "Copy or save the file again";

    private MatContainer() {}

    static boolean recognizes(byte[] bytes) {
        String start = new String(bytes, 0, Math.min(bytes.length, 10), StandardCharsets.US_ASCII);
        return start.equals("MATLAB 5.0") || start.equals("MATLAB 7.3");
    }

    static Variables read(InputFile file) {
        if (new String(file.bytes(), 0, 10, StandardCharsets.US_ASCII).endsWith("7.3")) {
            return HdfContainer.read(file);
        }
        checkFrame(file);
        Map<String, Optional<MatArray>> arrays = new LinkedHashMap<>();
        try (Source source = Sources.wrap(file.bytes())) {
            MatFile content =
                    Mat5.newReader(source).setBufferAllocator(new Heap()).readMat();
            for (MatFile.Entry entry : content.getEntries()) {
                arrays.put(entry.getName(), numeric(file, entry.getValue()));
                if (entry.getValue() instanceof Struct struct && struct.getNumElements() == 1) {
                    struct.getFieldNames()
                            .forEach(field ->
                                    arrays.put(entry.getName() + "." + field, numeric(file, struct.get(field))));
                }
            }
        } catch (IOException | RuntimeException e) {
            throw damaged(file, e);
        }
        return new Variables(file, arrays);
    }

    private static Optional<MatArray> numeric(InputFile file, Array array) {
        if (IntStream.of(array.getDimensions()).anyMatch(length -> length < 0)) {
            throw damaged(file, new IOException("an array has a negative size"));
        }
        if (array instanceof Sparse sparse) {
            // Given one index, the library counts only the entries that are stored.
            int rows = sparse.getNumRows();
            return Optional.of(new MatArray(
                    sparse.getDimensions(),
                    entries(file, at -> sparse.getDouble(at % rows, at / rows)),
                    sparse.isComplex()
                            ? Optional.of(entries(file, at -> sparse.getImaginaryDouble(at % rows, at / rows)))
                            : Optional.empty()));
        }
        return array instanceof Matrix matrix
                ? Optional.of(new MatArray(
                        matrix.getDimensions(),
                        entries(file, matrix::getDouble),
                        matrix.isComplex() ? Optional.of(entries(file, matrix::getImaginaryDouble)) : Optional.empty()))
                : Optional.empty();
    }

    /** The library follows the indices of a sparse matrix only when it is asked for an entry. */
    private static IntToDoubleFunction entries(InputFile file, IntToDoubleFunction stored) {
        return index -> {
            try {
                return stored.applyAsDouble(index);
            } catch (RuntimeException e) {
                throw damaged(file, e);
            }
        };
    }

    private static InputException damaged(InputFile file, Exception cause) {
        return new InputException(
                file.name(), "the variables cannot be unpacked, so the file is damaged", COPY_AGAIN, cause);
    }

    /** Checks the version, that the file is as long as its elements say, and that they are intact. */
    private static void checkFrame(InputFile file) {
        int length = file.bytes().length;
        if (length < HEADER) {
            throw file.error("byte " + length, "the file is cut short inside its header", COPY_AGAIN);
        }
        ByteBuffer bytes = ByteBuffer.wrap(file.bytes());
        bytes.order(bytes.get(HEADER - 2) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        if (bytes.getShort(HEADER - 4) != LEVEL_5) {
            throw file.error(
                    "", "the header names an unknown version", "Load it in MATLAB and save it with save(name, '-v7')");
        }
        long start = HEADER;
        long unpacked = 0;
        for (int variable = 1; start < length; variable++) {
            long end = start + TAG;
            if (end <= length) {
                end += Integer.toUnsignedLong(bytes.getInt((int) start + 4));
            }
            if (end > length) {
                throw file.error(
                        "byte " + length,
                        "the file is cut short inside variable number " + variable + ", which runs to byte " + end,
                        COPY_AGAIN);
            }
            unpacked += checkVariable(
                    file, bytes.slice((int) start, (int) (end - start)).order(bytes.order()), variable, unpacked);
            start = end;
        }
    }

    /** Returns the unpacked size of one variable, given that of those before it. */
    private static long checkVariable(InputFile file, ByteBuffer stored, int variable, long before) {
        String place = file.name() + ", byte " + stored.arrayOffset();
        int skipped = stored.getInt(0) == COMPRESSED ? TAG : 0;
        InputStream raw =
                new ByteArrayInputStream(file.bytes(), stored.arrayOffset() + skipped, stored.limit() - skipped);
        try (InputStream in = skipped > 0 ? new BufferedInputStream(new InflaterInputStream(raw)) : raw) {
            ElementChecker elements = new ElementChecker(in, stored.order(), place);
            long length = elements.length();
            Limit.UNPACKED_BYTES.check((double) (before + length), place, "Save fewer variables in one file");
            Limit.checkMemory((double) (file.bytes().length + before + length), place);
            elements.walk(length, 1);
            // The library stops before it reaches the checksum, and so would turn damage into wrong numbers.
            if (in.readNBytes(TAG).length == TAG) {
                throw new IOException("there is more than the variable");
            }
            return length;
        } catch (IOException e) {
            throw new InputException(place, "variable number " + variable + " is damaged", COPY_AGAIN, e);
        }
    }

    /** The library's own allocator hands out native memory, which would have to be released. */
    private static final class Heap implements BufferAllocator {
        @Override
        public ByteBuffer allocate(int size) {

            return ByteBuffer.allocate(size);
        }

        @Override
        public void release(ByteBuffer buffer) {}
    }
}
