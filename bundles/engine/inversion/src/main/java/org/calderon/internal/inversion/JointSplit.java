package org.calderon.internal.inversion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.calderon.api.inverse.Split;
import org.calderon.linalg.SparseBuilder;
import org.calderon.linalg.SparseMatrix;
import org.calderon.linalg.Vectors;

/** The weighted sum of each field's split. Its q is the whole unknown, then each field's auxiliary variables in turn. */
final class JointSplit implements Split {
    private final List<Part> parts = new ArrayList<>();

    private final double[] start;
    private final int rows;

    /**
     * One field's split, and its place in the whole.
     *
     * @param columns for each entry of the field's own q, its index in the joint q
     */
    private record Part(Split split, double weight, int[] columns, int firstRow, int endRow) {
        double[] variables(double[] q) {
            return Vectors.of(columns.length, i -> q[columns[i]]);
        }

        double[] rows(double[] all) {
            return Arrays.copyOfRange(all, firstRow, endRow);
        }
    }

    /** Empty if a field has no split, or if the weight leaves nothing to split. */
    static Optional<Split> of(Unknowns unknowns, double[] x, List<Optional<Split>> splits, double[] weights) {
        if (Vectors.min(weights) == 0 || splits.stream().anyMatch(Optional::isEmpty)) {
            return Optional.empty();
        }
        return Optional.of(new JointSplit(
                unknowns, x, splits.stream().map(Optional::orElseThrow).toList(), weights));
    }

    private JointSplit(Unknowns unknowns, double[] x, List<Split> splits, double[] weights) {
        int nodes = unknowns.space().size();
        double[] joint = x;
        int row = 0;
        for (int field = 0; field < splits.size(); field++) {
            Split split = splits.get(field);
            double[] own = split.start();
            int[] columns = IntStream.range(unknowns.offset(field), unknowns.offset(field) + own.length)
                    .toArray();
            int next = joint.length;
            joint = Arrays.copyOf(joint, next + own.length - nodes);
            for (int i = nodes; i < own.length; i++) {
                columns[i] = next;
                joint[next++] = own[i];
            }
            int end = row + split.steps().length;
            parts.add(new Part(split, weights[field], columns, row, end));
            row = end;
        }
        this.start = joint;
        this.rows = row;
    }

    @Override
    public double[] start() {
        return start;
    }

    @Override
    public double[] inner(double[] q) {
        return stacked(false, part -> part.split().inner(part.variables(q)));
    }

    @Override
    public SparseMatrix derivative(double[] q) {
        Part first = parts.get(0);
        if (parts.size() == 1
                && Arrays.equals(first.columns(), IntStream.range(0, q.length).toArray())) {
            return first.split().derivative(q);
        }
        SparseBuilder builder = new SparseBuilder(rows, q.length);
        for (Part part : parts) {
            part.split()
                    .derivative(part.variables(q))
                    .forEach((row, column, value) -> builder.add(part.firstRow() + row, part.columns()[column], value));
        }
        return builder.build();
    }

    @Override
    public double outer(double[] k) {
        return parts.stream()
                .mapToDouble(part -> part.weight() * part.split().outer(part.rows(k)))
                .sum();
    }

    @Override
    public double[] dual() {
        return stacked(true, part -> part.split().dual());
    }

    @Override
    public double[] steps() {
        return stacked(true, part -> part.split().steps());
    }

    /** (αF)*(p) = αF*(p/α), and the steps carry the same factor α. */
    @Override
    public double[] conjugateProx(double[] y) {
        return stacked(true, part -> part.split().conjugateProx(Vectors.scaled(1 / part.weight(), part.rows(y))));
    }

    private double[] stacked(boolean weighted, Function<Part, double[]> piece) {
        double[] all = new double[rows];
        for (Part part : parts) {
            double[] values = piece.apply(part);
            double factor = weighted ? part.weight() : 1;
            for (int i = 0; i < values.length; i++) {
                all[part.firstRow() + i] = factor * values[i];
            }
        }
        return all;
    }
}
