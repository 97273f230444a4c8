package org.calderon.format.matlab;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.calderon.api.io.InputFile;
import org.calderon.hdf.Hdf;

/** Unpacks a MAT file of version 7.3: HDF5 behind the usual header, with each array's axes in reverse. */
final class HdfContainer {
    private HdfContainer() {}

    /** The library finds HDF5 behind a header only in a file on disk. */
    static Variables read(InputFile file) {
        return Hdf.read(file, () -> new HdfFile(file.path()), hdf -> new Variables(file, arrays(hdf)));
    }

    private static Map<String, Optional<MatArray>> arrays(Hdf hdf) {
        Map<String, Optional<MatArray>> arrays = new TreeMap<>();
        for (Node node : hdf.root().getChildren().values()) {
            if (node.isLink() || node.getName().startsWith("#")) {
                continue;
            }
            arrays.put(node.getName(), numeric(hdf, node));
            if (node instanceof Group struct && kind(node).equals("struct")) {
                struct.getChildren()
                        .forEach((field, child) -> arrays.put(node.getName() + "." + field, numeric(hdf, child)));
            }
        }
        return arrays;
    }

    /** Links are not followed, since they may lead to other files. */
    private static Optional<MatArray> numeric(Hdf hdf, Node node) {
        if (node.isLink()
                || !(node instanceof Dataset dataset)
                || dataset.isEmpty()
                || node.getAttribute("MATLAB_empty") != null
                || !kind(node).matches("|double|single|u?int\\d+")) {
            return Optional.empty();
        }
        hdf.admit(dataset);
        int[] axes = dataset.getDimensions();
        int[] shape = IntStream.range(0, Math.max(2, axes.length))
                .map(i -> i < axes.length ? axes[axes.length - 1 - i] : 1)
                .toArray();
        if (dataset.isCompound()) {
            return dataset.getData() instanceof Map<?, ?> parts
                            && parts.get("real") != null
                            && parts.get("imag") != null
                    ? Optional.of(
                            new MatArray(shape, entries(parts.get("real")), Optional.of(entries(parts.get("imag")))))
                    : Optional.empty();
        }
        return dataset.getJavaType().isPrimitive()
                ? Optional.of(new MatArray(shape, entries(dataset.getData()), Optional.empty()))
                : Optional.empty();
    }

    private static String kind(Node node) {
        Attribute kind = node.getAttribute("MATLAB_class");
        return kind == null ? "" : String.valueOf(kind.getData());
    }

    private static IntToDoubleFunction entries(Object nested) {
        double[] values = flat(nested).toArray();
        return i -> values[i];
    }

    private static DoubleStream flat(Object nested) {
        if (nested instanceof Object[] rows) {
            return Arrays.stream(rows).flatMapToDouble(HdfContainer::flat);
        }
        return nested instanceof Number number
                ? DoubleStream.of(number.doubleValue())
                : IntStream.range(0, Array.getLength(nested)).mapToDouble(i -> Array.getDouble(nested, i));
    }
}
