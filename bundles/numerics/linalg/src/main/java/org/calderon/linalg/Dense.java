package org.calderon.linalg;

/** Products of dense matrices. Large ones use all cores, small ones only the calling thread. */
public final class Dense {
    private Dense() {}

    /** Returns A·B. */
    public static DenseMatrix multiply(DenseMatrix a, DenseMatrix b) {
        return product(Block.of(a), Block.of(b));
    }

    /** Returns Aᵀ·B. */
    public static DenseMatrix transposeMultiply(DenseMatrix a, DenseMatrix b) {
        return product(Block.of(a).transpose(), Block.of(b));
    }

    /** Returns A·Aᵀ, exactly symmetric. */
    public static DenseMatrix gramOfRows(DenseMatrix a) {
        return gram(Block.of(a).transpose());
    }

    /** Returns Aᵀ·A, exactly symmetric. */
    public static DenseMatrix gramOfColumns(DenseMatrix a) {
        return gram(Block.of(a));
    }

    private static DenseMatrix product(Block a, Block b) {
        if (a.columns() != b.rows()) {
            throw new IllegalArgumentException(
                    "cannot multiply " + a.rows() + " x " + a.columns() + " by " + b.rows() + " x " + b.columns());
        }
        DenseMatrix result = new DenseMatrix(a.rows(), b.columns());
        BlockProduct.add(1, a, b, Block.of(result));
        return result;
    }

    private static DenseMatrix gram(Block a) {
        int n = a.columns();
        DenseMatrix result = new DenseMatrix(n, n);
        BlockProduct.addGram(1, a, Block.of(result));
        double[] values = result.values();
        Parallel.forRangesIf(n > 256, n, 32, (from, to) -> {
            for (int j = 0; j < to; j++) {
                for (int i = Math.max(from, j + 1); i < to; i++) {
                    values[i * n + j] = values[j * n + i];
                }
            }
        });
        return result;
    }
}
