package org.calderon.inputs;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.calderon.linalg.Vectors;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Struct;

/** Writes arrays as each container would hold them. An array is given by its shape and its entries, the last index changing fastest. */
final class Containers {
    record Values(int[] shape, double[] entries) {
        /** With the first index changing fastest. */
        double[] byColumns() {
            return reversed().entries;
        }

        /** With the axes in reverse order. */
        Values reversed() {
            double[] moved = Vectors.of(entries.length, at -> {
                int index = 0;
                int rest = at;
                for (int length : shape) {
                    index = index * length + rest % length;
                    rest /= length;
                }
                return entries[index];
            });
            return new Values(
                    IntStream.range(0, shape.length)
                            .map(k -> shape[shape.length - 1 - k])
                            .toArray(),
                    moved);
        }

        int[] matrixShape() {
            return shape.length == 1 ? new int[] {shape[0], 1} : shape;
        }

        /** The parts along the first axis. */
        List<Values> layers() {
            int each = entries.length / shape[0];
            return IntStream.range(0, shape[0])
                    .mapToObj(k -> new Values(
                            Arrays.copyOfRange(shape, 1, shape.length),
                            Arrays.copyOfRange(entries, k * each, (k + 1) * each)))
                    .toList();
        }
    }

    private Containers() {}

    static byte[] mat(Values values) {
        return Samples.mat(Mat5.newMatFile().addArray("v", matrix(values)), 0);
    }

    static byte[] nested(Values values) {
        return Samples.mat(
                Mat5.newMatFile()
                        .addArray(
                                "run",
                                Mat5.newStruct().set("raw", Mat5.newStruct().set("v", matrix(values)))),
                1);
    }

    static byte[] structArray(List<Values> frames) {
        Struct all = Mat5.newStruct(1, frames.size());
        IntStream.range(0, frames.size())
                .forEach(k -> all.set("meas", k, matrix(frames.get(k))).set("time", k, Mat5.newScalar(k)));
        return Samples.mat(Mat5.newMatFile().addArray("d", all), 0);
    }

    static byte[] cell(List<Values> frames) {
        Cell all = Mat5.newCell(frames.size(), 1);
        IntStream.range(0, frames.size()).forEach(k -> all.set(k, matrix(frames.get(k))));
        return Samples.mat(Mat5.newMatFile().addArray("c", all), 0);
    }

    static Matrix matrix(Values values) {
        Matrix matrix = Mat5.newMatrix(values.matrixShape());
        double[] entries = values.byColumns();
        IntStream.range(0, entries.length).forEach(k -> matrix.setDouble(k, entries[k]));
        return matrix;
    }

    static byte[] level4(Values values, ByteOrder order) {
        ByteBuffer bytes =
                ByteBuffer.allocate(22 + Double.BYTES * values.entries.length).order(order);
        IntStream.of(order == ByteOrder.BIG_ENDIAN ? 1000 : 0, values.matrixShape()[0], values.matrixShape()[1], 0, 2)
                .forEach(bytes::putInt);
        bytes.put(Samples.utf8("v\0"));
        Arrays.stream(values.byColumns()).forEach(bytes::putDouble);
        return bytes.array();
    }

    static byte[] octave(Values values) {
        int[] shape = values.matrixShape();
        String head = "# Created by Octave\n# name: v\n# type: matrix\n";
        return Samples.utf8(
                shape.length == 2
                        ? head + "# rows: " + shape[0] + "\n# columns: " + shape[1] + "\n"
                                + rows(values.entries, shape[1], " ")
                        : head + "# ndims: 3\n " + shape[0] + " " + shape[1] + " " + shape[2] + "\n"
                                + rows(values.byColumns(), 1, " "));
    }

    /** The last axis runs along the rows, unless it is the only one. */
    static byte[] text(Values values, String separator) {
        return Samples.utf8(
                rows(values.entries, values.shape.length == 1 ? 1 : values.shape[values.shape.length - 1], separator));
    }

    static byte[] npy(Values values, boolean fortran) {
        String header = "{'descr': '<f8', 'fortran_order': " + (fortran ? "True" : "False") + ", 'shape': ("
                + IntStream.of(values.shape).mapToObj(length -> length + ",").collect(Collectors.joining(" "))
                + "), }\n";
        ByteBuffer bytes = ByteBuffer.allocate(10 + header.length() + Double.BYTES * values.entries.length)
                .order(ByteOrder.LITTLE_ENDIAN);
        bytes.put("\u0093NUMPY\1\0".getBytes(StandardCharsets.ISO_8859_1))
                .putShort((short) header.length())
                .put(Samples.utf8(header));
        Arrays.stream(fortran ? values.byColumns() : values.entries).forEach(bytes::putDouble);
        return bytes.array();
    }

    static byte[] npz(Map<String, byte[]> members) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> member : new TreeMap<>(members).entrySet()) {
                ZipEntry entry = new ZipEntry(member.getKey() + ".npy");
                entry.setTime(0);
                zip.putNextEntry(entry);
                zip.write(member.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    static byte[] hdf5(Values values) {
        try {
            Path path = Files.createTempFile("frames", ".h5");
            try (WritableHdfFile file = HdfFile.write(path)) {
                file.putGroup("run").putDataset("voltages", javaArray(values));
            }
            byte[] bytes = Files.readAllBytes(path);
            Files.delete(path);
            return bytes;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static byte[] floats(Values values, boolean single, ByteOrder order) {
        ByteBuffer bytes = ByteBuffer.allocate((single ? Float.BYTES : Double.BYTES) * values.entries.length)
                .order(order);
        for (double entry : values.entries) {
            if (single) {
                bytes.putFloat((float) entry);
            } else {
                bytes.putDouble(entry);
            }
        }
        return bytes.array();
    }

    private static Object javaArray(Values values) {
        return switch (values.shape.length) {
            case 1 -> values.entries;
            case 2 -> values.layers().stream().map(Values::entries).toArray(double[][]::new);
            default -> values.layers().stream().map(Containers::javaArray).toArray(double[][][]::new);
        };
    }

    private static String rows(double[] entries, int width, String separator) {
        StringBuilder text = new StringBuilder();
        for (int k = 0; k < entries.length; k++) {
            text.append((float) entries[k]).append(k % width == width - 1 ? "\n" : separator);
        }
        return text.toString();
    }
}
