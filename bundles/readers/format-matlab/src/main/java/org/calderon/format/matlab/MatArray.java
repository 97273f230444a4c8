package org.calderon.format.matlab;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** An array of numbers as MATLAB holds it: the first index changes fastest. */
record MatArray(int[] shape, IntToDoubleFunction real, Optional<IntToDoubleFunction> imaginary) {

    /** The number of entries, or more than the limit. */
    long size() {
        return (long) IntStream.of(shape).asDoubleStream().reduce(1, (a, b) -> a * b);
    }

    double get(int index, ArraySettings.Part part) {
        double quadrature = imaginary.isPresent() ? imaginary.get().applyAsDouble(index) : 0;
        return switch (part) {
            case REAL -> real.applyAsDouble(index);
            case IMAGINARY -> quadrature;
            case MAGNITUDE -> Math.hypot(real.applyAsDouble(index), quadrature);
        };
    }

    String dimensions() {
        return IntStream.of(shape).mapToObj(String::valueOf).collect(Collectors.joining("x"));
    }
}
