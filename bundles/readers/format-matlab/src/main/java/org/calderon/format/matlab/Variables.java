package org.calderon.format.matlab;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.calderon.api.InputException;
import org.calderon.api.Limit;
import org.calderon.api.io.InputFile;
import org.calderon.linalg.DenseMatrix;

/** The variables of one MAT file, by name. */
final class Variables {
    private static final int MAX_LISTED = 12;

    private final InputFile file;
    private final Map<String, Optional<MatArray>> arrays;

    Variables(InputFile file, Map<String, Optional<MatArray>> arrays) {
        this.file = file;
        this.arrays = arrays;
    }

    String origin() {
        return file.name();
    }

    boolean has(String name) {
        return arrays.containsKey(name);
    }

    /** The names, for a message. */
    String listing() {
        String names = arrays.entrySet().stream()
                .limit(MAX_LISTED)
                .map(entry -> entry.getKey()
                        + entry.getValue()
                                .map(array -> " (" + array.dimensions() + ")")
                                .orElse(""))
                .collect(Collectors.joining(", "));
        return arrays.isEmpty() ? "none" : names + (arrays.size() > MAX_LISTED ? " and more" : "");
    }

    /** The arrays of numbers, in the file's order. */
    Map<String, MatArray> numeric() {
        Map<String, MatArray> numeric = new LinkedHashMap<>();
        arrays.forEach((name, array) -> array.ifPresent(found -> numeric.put(name, found)));
        return numeric;
    }

    boolean isComplex(String name) {
        return arrays.getOrDefault(name, Optional.empty())
                .flatMap(MatArray::imaginary)
                .isPresent();
    }

    void requirePart(String name, MatArray array, ArraySettings.Part part) {
        if (part == ArraySettings.Part.IMAGINARY && array.imaginary().isEmpty()) {
            throw error(name, "the values have no imaginary part", "Remove reader.part");
        }
    }

    /** A sparse or narrow array takes far more room as doubles, of which a reader makes a few copies. */
    void requireRoom(String name, MatArray array) {
        String place = origin() + ", variable " + name;
        Limit.VALUES.check((double) array.size(), place, "Save fewer frames in one file");
        Limit.checkMemory(3.0 * Double.BYTES * (double) array.size(), place);
    }

    /** A part of a matrix of any numeric class, dense or sparse. Its entries are finite or NaN. */
    DenseMatrix matrix(String name, ArraySettings.Part part) {
        MatArray matrix = arrays.getOrDefault(name, Optional.empty())
                .filter(array -> array.shape().length == 2)
                .orElseThrow(() ->
                        error(name, "this is not a matrix of numbers", "Save it as a numeric array of two dimensions"));
        requirePart(name, matrix, part);
        if (matrix.size() == 0) {
            throw error(name, "the matrix is empty", "Save the values of one frame");
        }
        requireRoom(name, matrix);
        DenseMatrix values = new DenseMatrix(matrix.shape()[0], matrix.shape()[1]);
        for (int column = 0; column < values.columns(); column++) {
            for (int row = 0; row < values.rows(); row++) {
                double value = matrix.get(column * values.rows() + row, part);
                if (Double.isInfinite(value)) {
                    throw error(
                            name,
                            column,
                            "row " + (row + 1) + " is infinite",
                            "Write a number there, or NaN for a missing reading");
                }
                values.set(row, column, value);
            }
        }
        return values;
    }

    InputException error(String name, String problem, String fix) {
        return file.error("variable " + name, problem, fix);
    }

    /** An error in a column that counts from 0. */
    InputException error(String name, int column, String problem, String fix) {
        return error(name + ", column " + (column + 1), problem, fix);
    }
}
