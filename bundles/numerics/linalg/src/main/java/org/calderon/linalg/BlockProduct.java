package org.calderon.linalg;

import static org.calderon.linalg.ActiveKernels.KERNELS;
import static org.calderon.linalg.ActiveKernels.WIDTH;
import static org.calderon.linalg.kernel.Kernels.PACKED_ROWS;

import java.util.Arrays;

/**
 * C += scale·A·B. Slabs of A and B are copied into strips that the kernel reads in order; a strip of B then stays in the
 * first-level cache while a band of A streams from the second. Each entry is summed by one thread in a fixed order.
 */
final class BlockProduct {
    private static final int DEPTH = 256;
    private static final int SLAB = 2304;
    private static final int BAND = 16 * PACKED_ROWS;
    private static final int TILE_COLUMNS = 384;
    private static final long PARALLEL_WORK = 1 << 20;

    /** A product with a side this short has too few tiles to share, so threads take pieces of its long side. */
    private static final int THIN = 256;

    private static final int PIECE = 768;

    /** Each thread's two buffers for strips. They are plain arrays, so a thread that outlives the bundle holds no class of it. */
    private static final ThreadLocal<double[][]> BUFFERS = ThreadLocal.withInitial(() -> new double[2][0]);

    private final double[] packedA;
    private final double[] packedB;
    private final boolean upperOnly;
    private final boolean shared;

    private BlockProduct(int rows, int columns, int depth, boolean upperOnly, boolean shared) {
        this.packedA = buffer(0, (Math.min(rows, SLAB) + PACKED_ROWS) * Math.min(depth, DEPTH));
        this.packedB = buffer(1, ActiveKernels.padded(Math.min(columns, SLAB)) * Math.min(depth, DEPTH));
        this.upperOnly = upperOnly;
        this.shared = shared;
    }

    private static double[] buffer(int which, int length) {
        double[][] buffers = BUFFERS.get();
        if (buffers[which].length < length) {
            buffers[which] = new double[length + length / 4];
        }
        return buffers[which];
    }

    /** The rows of C must be contiguous. */
    static void add(double scale, Block a, Block b, Block c) {
        int rows = c.rows();
        int columns = c.columns();
        int depth = a.columns();
        boolean large = (double) rows * columns * depth >= PARALLEL_WORK;
        if (rows <= THIN && columns > PIECE) {
            Parallel.forRangesIf(
                    large,
                    columns,
                    PIECE,
                    (from, to) ->
                            addAlone(scale, a, b.part(0, from, depth, to - from), c.part(0, from, rows, to - from)));
        } else if (columns <= THIN && rows > PIECE) {
            Parallel.forRangesIf(
                    large,
                    rows,
                    PIECE,
                    (from, to) ->
                            addAlone(scale, a.part(from, 0, to - from, depth), b, c.part(from, 0, to - from, columns)));
        } else {
            addSquarish(scale, a, b, c, false);
        }
    }

    /** Adds scale·AᵀA to the upper triangle of C. Entries below the diagonal are left undefined. */
    static void addGram(double scale, Block a, Block c) {
        addSquarish(scale, a.transpose(), a, c, true);
    }

    private static void addAlone(double scale, Block a, Block b, Block c) {
        new BlockProduct(c.rows(), c.columns(), a.columns(), false, false).run(scale, a, b, c);
    }

    /** A small result of a long sum is summed in pieces, whose bounds depend on the sizes alone. */
    private static void addSquarish(double scale, Block a, Block b, Block c, boolean upperOnly) {
        int rows = c.rows();
        int columns = c.columns();
        int depth = a.columns();
        if (Math.max(rows, columns) > THIN || depth <= PIECE) {
            new BlockProduct(rows, columns, depth, upperOnly, true).run(scale, a, b, c);
            return;
        }
        int grain = Math.max(PIECE, depth / 32 + 1);
        double[][] sums = new double[(depth - 1) / grain + 1][rows * columns];
        Parallel.forRanges(
                depth,
                grain,
                (from, to) -> new BlockProduct(rows, columns, to - from, upperOnly, false)
                        .run(
                                scale,
                                a.part(0, from, rows, to - from),
                                b.part(from, 0, to - from, columns),
                                new Block(sums[from / grain], 0, rows, columns, columns, 1)));
        for (double[] sum : sums) {
            for (int i = 0; i < rows; i++) {
                Vectors.addScaled(c.values(), c.index(i, 0), 1, sum, i * columns, columns);
            }
        }
    }

    private void run(double scale, Block a, Block b, Block c) {
        for (int left = 0; left < c.columns(); left += SLAB) {
            int bottom = upperOnly ? Math.min(c.rows(), left + SLAB) : c.rows();
            for (int p = 0; p < a.columns(); p += DEPTH) {
                Block slabB = b.part(p, left, DEPTH, SLAB);
                boolean parallel = shared && (long) bottom * slabB.columns() * slabB.rows() >= PARALLEL_WORK;
                pack(1, slabB.transpose(), WIDTH, packedB, parallel);
                for (int top = 0; top < bottom; top += SLAB) {
                    pack(scale, a.part(top, p, SLAB, DEPTH), PACKED_ROWS, packedA, parallel);
                    multiply(slabB.rows(), c.part(top, left, SLAB, SLAB), upperOnly && top == left, parallel);
                }
            }
        }
    }

    private static void pack(double scale, Block source, int height, double[] packed, boolean parallel) {
        Parallel.forRangesIf(parallel, source.rows(), BAND, (from, to) -> {
            int whole = source.rowStep() == 1 ? to - (to - from) % height : from;
            for (int p = 0; whole > from && p < source.columns(); p++) {
                packColumn(scale, source, p, from, whole, height, packed);
            }
            for (int top = whole; top < to; top += height) {
                packStrip(scale, source, top, height, packed);
            }
        });
    }

    /** Deals a contiguous column out to whole strips, so that the source is read in order. */
    private static void packColumn(double scale, Block source, int p, int from, int to, int height, double[] packed) {
        double[] values = source.values();
        int depth = source.columns();
        int end = source.index(to, p);
        for (int in = source.index(from, p), out = from * depth + p * height;
                in != end;
                in += height, out += height * depth) {
            if (height == PACKED_ROWS) {
                packed[out] = scale * values[in];
                packed[out + 1] = scale * values[in + 1];
                packed[out + 2] = scale * values[in + 2];
                packed[out + 3] = scale * values[in + 3];
                packed[out + 4] = scale * values[in + 4];
                packed[out + 5] = scale * values[in + 5];
            } else {
                System.arraycopy(values, in, packed, out, height); // Only A is ever scaled.
            }
        }
    }

    /** Stores the rows from {@code top} on column by column, with zeros where the source ends. */
    private static void packStrip(double scale, Block source, int top, int height, double[] packed) {
        double[] values = source.values();
        int depth = source.columns();
        int step = source.columnStep();
        int at = top * depth;
        int rows = Math.min(height, source.rows() - top);
        if (rows < height) {
            Arrays.fill(packed, at, at + height * depth, 0);
        }
        int i = 0;
        for (; i + 1 < rows; i += 2) {
            int first = source.index(top + i, 0);
            int second = first + source.rowStep();
            for (int p = 0, from = 0, to = at + i; p < depth; p++, from += step, to += height) {
                packed[to] = scale * values[first + from];
                packed[to + 1] = scale * values[second + from];
            }
        }
        if (i < rows) {
            int first = source.index(top + i, 0);
            for (int p = 0; p < depth; p++) {
                packed[at + i + p * height] = scale * values[first + p * step];
            }
        }
    }

    private void multiply(int depth, Block c, boolean onDiagonal, boolean parallel) {
        int across = (c.columns() + TILE_COLUMNS - 1) / TILE_COLUMNS;
        int down = (c.rows() + BAND - 1) / BAND;
        Parallel.forRangesIf(parallel, across * down, 1, (from, to) -> {
            double[] edge = new double[PACKED_ROWS * WIDTH];
            for (int tile = from; tile < to; tile++) {
                int top = tile / across * BAND;
                int left = tile % across * TILE_COLUMNS;
                for (int j = left; j < Math.min(c.columns(), left + TILE_COLUMNS); j += WIDTH) {
                    int bottom = Math.min(c.rows(), top + BAND);
                    multiplyStrip(depth, c, top, onDiagonal ? Math.min(bottom, j + WIDTH) : bottom, j, edge);
                }
            }
        });
    }

    private void multiplyStrip(int depth, Block c, int top, int bottom, int left, double[] edge) {
        double[] values = c.values();
        int columns = Math.min(WIDTH, c.columns() - left);
        for (int i = top; i < bottom; i += PACKED_ROWS) {
            int rows = Math.min(PACKED_ROWS, c.rows() - i);
            int at = c.index(i, left);
            if (rows == PACKED_ROWS && columns == WIDTH) {
                KERNELS.addPackedProduct(depth, packedA, i * depth, packedB, left * depth, values, at, c.rowStep());
                continue;
            }
            Arrays.fill(edge, 0);
            KERNELS.addPackedProduct(depth, packedA, i * depth, packedB, left * depth, edge, 0, WIDTH);
            for (int r = 0; r < rows; r++) {
                for (int j = 0; j < columns; j++) {
                    values[at + r * c.rowStep() + j] += edge[r * WIDTH + j];
                }
            }
        }
    }
}
