package org.calderon.benchmarks;

/** Work of a chosen size, which {@link Trial} runs in a JVM of its own. It needs a constructor without arguments. */
interface Workload {
    /**
     * Work that is ready to be timed, any number of times.
     *
     * @param size the nodes or cells that it really has
     * @param work throws if its answer is wrong
     */
    record Prepared(long size, Runnable work) {}

    /** Sets up work of about this many nodes or cells. */
    Prepared prepare(int size);
}
