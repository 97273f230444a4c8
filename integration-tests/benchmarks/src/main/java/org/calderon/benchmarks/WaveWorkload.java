package org.calderon.benchmarks;

/** A forward solve in which a wave crosses the grid, so that the steps grow with its side. */
abstract class WaveWorkload implements Workload {
    private final int dimension;
    private final boolean vector;

    private WaveWorkload(int dimension, boolean vector) {
        this.dimension = dimension;
        this.vector = vector;
    }

    @Override
    public Prepared prepare(int size) {
        WaveCase problem = WaveCase.ofSize(dimension, size, vector);
        return new Prepared(problem.size(), problem.prepare(1)::solve);
    }

    static final class Square extends WaveWorkload {
        Square() {
            super(2, false);
        }
    }

    static final class Cube extends WaveWorkload {
        Cube() {
            super(3, false);
        }
    }

    static final class Maxwell extends WaveWorkload {
        Maxwell() {
            super(3, true);
        }
    }
}
