package org.calderon.fem;

import org.calderon.linalg.Parallel;
import org.calderon.linalg.SparseMatrix;
import org.calderon.linalg.SparsePattern;
import org.calderon.linalg.Vectors;
import org.calderon.mesh.CellGeometry;
import org.calderon.mesh.Mesh;

/**
 * Continuous, piecewise linear functions on a mesh, with one hat function φᵢ for each node. Safe to share between
 * threads. What the methods without arguments return is computed once and shared, and must not be changed.
 */
public final class P1Space {
    /** The least rows that a thread assembles, and the most threads that share one matrix. */
    private static final int GRAIN = 8192;

    private static final int PARTS = 8;

    private final Mesh mesh;
    private final CellGeometry geometry;
    private final int dimension;
    private final int corners;
    private final Lazy<Adjacency> adjacency;
    private final Lazy<SparseMatrix> stiffness;
    private final Lazy<SparseMatrix> mass;
    private final Lazy<double[]> lumpedMass;
    private final Lazy<SparseMatrix> cellMean;
    private final Lazy<SparseMatrix> gradient;

    private P1Space(Mesh mesh) {
        this.mesh = mesh;
        geometry = CellGeometry.of(mesh);
        dimension = mesh.dimension();
        corners = dimension + 1;
        adjacency = new Lazy<>(() -> Adjacency.of(mesh));
        stiffness = new Lazy<>(() -> stiffness(Vectors.filled(mesh.cellCount(), 1)));
        mass = new Lazy<>(() -> mass(Vectors.filled(mesh.cellCount(), 1)));
        lumpedMass = new Lazy<>(this::lump);
        cellMean = new Lazy<>(() -> cellRows(1, Vectors.filled(mesh.cells().length, 1.0 / corners)));
        gradient = new Lazy<>(() -> cellRows(dimension, geometry.gradients()));
    }

    public static P1Space on(Mesh mesh) {
        return new P1Space(mesh);
    }

    public Mesh mesh() {
        return mesh;
    }

    public CellGeometry geometry() {
        return geometry;
    }

    /** The number of nodes. */
    public int size() {
        return mesh.nodeCount();
    }

    /** The diagonal and each pair of nodes that share a cell. All stiffness and mass matrices have this pattern. */
    public SparsePattern pattern() {
        return adjacency.get().pattern();
    }

    /** ∫ ∇φᵢ·∇φⱼ. */
    public SparseMatrix stiffness() {
        return stiffness.get();
    }

    /** ∫ c ∇φᵢ·∇φⱼ, with c constant on each cell. */
    public SparseMatrix stiffness(double[] cellCoefficients) {
        requireLength(cellCoefficients, mesh.cellCount(), "cells");
        Adjacency links = adjacency.get();
        double[] values = new double[links.pattern().entries()];
        int[] cells = mesh.cells();
        // Each thread passes over all cells and adds to its own rows, so the sums do not depend on the threads.
        Parallel.forRanges(size(), Math.max(GRAIN, size() / Math.min(PARTS, Parallel.threads()) + 1), (from, to) -> {
            for (int use = 0; use < cells.length; use++) {
                if (cells[use] >= from && cells[use] < to) {
                    addStiffnessRow(use, cellCoefficients, links.slots(), values);
                }
            }
        });
        return new SparseMatrix(links.pattern(), values);
    }

    /** Adds the row of a cell's matrix that belongs to one place in the cell array. */
    private void addStiffnessRow(int use, double[] cellCoefficients, int[] slots, double[] values) {
        double[] gradients = geometry.gradients();
        int cell = use / corners;
        double weight = cellCoefficients[cell] * geometry.volumes()[cell];
        int a = use * dimension;
        for (int j = 0; j < corners; j++) {
            int b = (cell * corners + j) * dimension;
            double product = gradients[a] * gradients[b] + gradients[a + 1] * gradients[b + 1];
            if (dimension == 3) {
                product += gradients[a + 2] * gradients[b + 2];
            }
            values[slots[use * corners + j]] += weight * product;
        }
    }

    /** ∫ ∇φᵢ·C∇φⱼ, with entry (a, b) of the symmetric tensor C at index {@code (cell * d + a) * d + b}. */
    public SparseMatrix anisotropicStiffness(double[] tensors) {
        int[] slots = adjacency.get().slots();
        double[] gradients = geometry.gradients();
        double[] values = new double[pattern().entries()];
        for (int i = 0; i < mesh.cells().length; i++) {
            int cell = i / corners;
            for (int a = 0; a < dimension; a++) {
                double flux = 0;
                for (int b = 0; b < dimension; b++) {
                    flux += tensors[(cell * dimension + a) * dimension + b] * gradients[i * dimension + b];
                }
                flux *= geometry.volumes()[cell];
                for (int j = 0; j < corners; j++) {
                    values[slots[i * corners + j]] += flux * gradients[(cell * corners + j) * dimension + a];
                }
            }
        }
        return new SparseMatrix(pattern(), values);
    }

    /** ∫ φᵢ φⱼ. */
    public SparseMatrix mass() {
        return mass.get();
    }

    /** ∫ c φᵢ φⱼ, with c constant on each cell. */
    public SparseMatrix mass(double[] cellCoefficients) {
        requireLength(cellCoefficients, mesh.cellCount(), "cells");
        int[] slots = adjacency.get().slots();
        double[] values = new double[pattern().entries()];
        int next = 0;
        for (int cell = 0; cell < cellCoefficients.length; cell++) {
            // On a cell T, ∫ φᵢ φⱼ = |T| (1 + δᵢⱼ) / ((d + 1)(d + 2)).
            double weight = cellCoefficients[cell] * geometry.volumes()[cell] / (corners * (corners + 1));
            for (int i = 0; i < corners; i++) {
                for (int j = 0; j < corners; j++) {
                    values[slots[next++]] += i == j ? 2 * weight : weight;
                }
            }
        }
        return new SparseMatrix(pattern(), values);
    }

    /** ∫ φᵢ: the row sums of the mass matrix. */
    public double[] lumpedMass() {
        return lumpedMass.get();
    }

    /** The matrix, cells by nodes, that gives a function's mean on each cell. */
    public SparseMatrix cellMean() {
        return cellMean.get();
    }

    /** The matrix that gives a function's gradient on each cell, in row {@code cell * d + axis}. */
    public SparseMatrix gradient() {
        return gradient.get();
    }

    /** |∇u|² on each cell. */
    public double[] squaredGradients(double[] u) {
        double[] slopes = gradient().times(u);
        int dimension = mesh().dimension();
        double[] squares = new double[mesh().cellCount()];
        for (int row = 0; row < slopes.length; row++) {
            squares[row / dimension] += slopes[row] * slopes[row];
        }
        return squares;
    }

    /** (∫ u²)^½. */
    public double l2Norm(double[] u) {
        requireLength(u, size(), "nodes");
        double integral = 0;
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            double sum = 0;
            double squares = 0;
            for (int corner = 0; corner < corners; corner++) {
                double value = u[mesh.cellNode(cell, corner)];
                sum += value;
                squares += value * value;
            }
            integral += geometry.volumes()[cell] * (squares + sum * sum);
        }
        return Math.sqrt(integral / (corners * (corners + 1)));
    }

    /** (∫ u² + |∇u|²)^½. */
    public double h1Norm(double[] u) {
        double[] slopes = gradient().times(u);
        double integral = 0;
        for (int row = 0; row < slopes.length; row++) {
            integral += geometry.volumes()[row / dimension] * slopes[row] * slopes[row];
        }
        return Math.hypot(l2Norm(u), Math.sqrt(integral));
    }

    private double[] lump() {
        double[] sums = new double[size()];
        int[] cells = mesh.cells();
        for (int k = 0; k < cells.length; k++) {
            sums[cells[k]] += geometry.volumes()[k / corners] / corners;
        }
        return sums;
    }

    /** A matrix with some rows for each cell, from weights at {@code (cell * corners + corner) * rowsPerCell + row}. */
    private SparseMatrix cellRows(int rowsPerCell, double[] weights) {
        int rows = mesh.cellCount() * rowsPerCell;
        int[] columns = new int[weights.length];
        double[] values = new double[weights.length];
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            fillCellRows(cell, rowsPerCell, weights, columns, values);
        }
        int[] rowStart = new int[rows + 1];
        for (int row = 0; row <= rows; row++) {
            rowStart[row] = row * corners;
        }
        return new SparseMatrix(new SparsePattern(rows, size(), rowStart, columns), values);
    }

    private void fillCellRows(int cell, int rowsPerCell, double[] weights, int[] columns, double[] values) {
        int[] cells = mesh.cells();
        int first = cell * corners;
        for (int corner = first; corner < first + corners; corner++) {
            int rank = 0;
            for (int other = first; other < first + corners; other++) {
                rank += cells[other] < cells[corner] ? 1 : 0;
            }
            for (int row = 0; row < rowsPerCell; row++) {
                int entry = (cell * rowsPerCell + row) * corners + rank;
                columns[entry] = cells[corner];
                values[entry] = weights[corner * rowsPerCell + row];
            }
        }
    }

    private static void requireLength(double[] values, int count, String what) {
        if (values.length != count) {
            throw new IllegalArgumentException(values.length + " values for " + count + " " + what);
        }
    }
}
