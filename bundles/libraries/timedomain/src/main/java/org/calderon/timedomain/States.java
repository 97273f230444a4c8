package org.calderon.timedomain;

/** Where the states from number {@code first} on are kept. They take the arrays in turn, so two arrays step in place. */
record States(int first, double[]... arrays) {
    /** A start at rest, from state −1. */
    static States atRest(int count, int length) {
        return new States(-1, new double[count][length]);
    }

    double[] at(int n) {
        return arrays[(n - first) % arrays.length];
    }
}
