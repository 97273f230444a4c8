package org.calderon.api.model;

/**
 * One product for one source of a {@link SourceSimulator}, as plain data.
 *
 * @param operand the direction or the weights; empty for a response
 */
public record SourceTask(Product product, int source, double[] parameters, double[] operand) {
    /** The method of the simulator to call. */
    public enum Product {
        RESPONSE,
        TIMES,
        TRANSPOSE_TIMES
    }

    public double[] on(SourceSimulator simulator) {
        return switch (product) {
            case RESPONSE -> simulator.response(source, parameters);
            case TIMES -> simulator.times(source, parameters, operand);
            case TRANSPOSE_TIMES -> simulator.transposeTimes(source, parameters, operand);
        };
    }
}
