package org.calderon.hdf;

import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.exceptions.HdfException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.zip.InflaterInputStream;
import org.calderon.api.InputException;
import org.calderon.api.Limit;
import org.calderon.api.io.InputFile;

/** An open HDF5 file, which keeps count of what has been unpacked from it. */
public final class Hdf {
    /** Deflate never packs more bytes than this into one. */
    private static final double BEST_RATIO = 1032;

    private static final byte[] SIGNATURE = {(byte) 0x89, 'H', 'D', 'F', '\r', '\n', 0x1a, '\n'};
    private static final int DEFLATE = 1;

    /** A value is held as a chunk, as bytes, in its own type and as a double. */
    private static final int COPIES = 4;

    private final InputFile file;
    private final HdfFile root;
    private double unpacked;

    private Hdf(InputFile file, HdfFile root) {
        this.file = file;
        this.root = root;
    }

    /** Opens a file, reads from it and closes it. Whatever is wrong with it gives an {@link InputException}. */
    public static <T> T read(InputFile file, Supplier<HdfFile> opener, Function<Hdf, T> reading) {
        try (HdfFile root = opener.get()) {
            return reading.apply(new Hdf(file, root));
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            // The library believes the lengths and addresses in a file, so damage shows as any of these.
            throw new InputException(
                    file.name(),
                    "the HDF5 content is damaged or cut short, or uses a feature that is not supported ("
                            + Objects.requireNonNullElse(e.getMessage(), "it cannot be followed") + ")",
                    "Copy the file again, or write it with gzip or no compression; in MATLAB, save it with '-v7'",
                    e);
        }
    }

    /** For recognising a format: whether a file starts as HDF5 does. */
    public static boolean hasSignature(InputFile file) {
        return Arrays.equals(Arrays.copyOf(file.bytes(), SIGNATURE.length), SIGNATURE);
    }

    /** For recognising a format: the names at the root, unless the file is no HDF5 or is damaged. Never throws. */
    public static Optional<Set<String>> rootNames(InputFile file) {
        try {
            return Optional.of(file)
                    .filter(Hdf::hasSignature)
                    .map(hdf5 -> read(
                            hdf5,
                            () -> HdfFile.fromBytes(hdf5.bytes()),
                            hdf -> Set.copyOf(hdf.root().getChildren().keySet())));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    public HdfFile root() {
        return root;
    }

    /** Refuses a dataset that is too large to unpack. Call it before asking for the data. */
    public void admit(Dataset dataset) {
        String place = file.name() + ", dataset " + dataset.getName();
        double values = LongStream.of(dataset.getDimensionsAsLong())
                .mapToDouble(length -> Math.abs((double) length))
                .reduce(1, (a, b) -> a * b);
        Limit.VALUES.check(values, place, "Save fewer of them");
        unpacked += values * Math.max(Double.BYTES, dataset.getDataType().getSize());
        Limit.UNPACKED_BYTES.check(unpacked, place, "Save fewer values in one file");
        Limit.checkMemory(COPIES * unpacked, place);
        if (dataset instanceof ChunkedDataset chunked
                && dataset.getFilters().stream().anyMatch(filter -> filter.getId() == DEFLATE)
                && BEST_RATIO * dataset.getStorageInBytes() > Math.max(unpacked, 1 << 20)) {
            checkChunks(chunked, place);
        }
    }

    /** The library inflates a chunk to its end, however far that lies beyond the chunk's stated size. */
    private static void checkChunks(ChunkedDataset dataset, String place) {
        int[] whole = dataset.getDimensions();
        int[] chunk = dataset.getChunkDimensions();
        double bytes = IntStream.of(chunk)
                .asDoubleStream()
                .reduce(dataset.getDataType().getSize(), (a, b) -> a * b);
        Limit.UNPACKED_BYTES.check(bytes, place, "Write it in smaller chunks");
        Limit.checkMemory(COPIES * bytes, place);
        if (IntStream.of(chunk).anyMatch(length -> length < 1)) {
            throw new HdfException("a chunk has no size");
        }
        int[] offset = new int[whole.length];
        for (int axis = 0; axis < whole.length; ) {
            // Other filters add a few bytes, such as a checksum.
            if (inflatesBeyond(dataset, offset, (long) bytes + 1024)) {
                throw new InputException(
                        place, "a chunk unpacks to more than its stated size", "Copy or write the file again");
            }
            for (axis = 0; axis < whole.length && (long) offset[axis] + chunk[axis] >= whole[axis]; axis++) {
                offset[axis] = 0;
            }
            if (axis < whole.length) {
                offset[axis] += chunk[axis];
            }
        }
    }

    private static boolean inflatesBeyond(ChunkedDataset dataset, int[] offset, long most) {
        try {
            ByteBuffer raw = dataset.getRawChunkBuffer(offset);
            byte[] packed = new byte[raw.remaining()];
            raw.get(packed);
            try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(packed))) {
                return in.skip(most) == most;
            }
        } catch (HdfException | IOException e) {
            // A chunk may be absent or stored plain, and the library reports one that is damaged.
            return false;
        }
    }
}
