package org.calderon.survey;

/**
 * One measured resistance.
 *
 * @param resistance U/I with its sign, in Ω
 * @param current in A; NaN if it is unknown
 * @param stated the file's own error as a fraction; NaN if it has none
 * @param scatter a lower bound on the error as a fraction, from stacking, repeats or the reciprocal
 * @param difference between this reading and its reciprocal, which it is the mean of, in Ω; NaN if there was none
 */
record Reading(
        Quadrupole electrodes, double resistance, double current, double stated, double scatter, double difference) {

    double size() {
        return Math.abs(resistance);
    }

    boolean isPair() {
        return !Double.isNaN(difference);
    }

    Reading withScatter(double value) {
        return new Reading(electrodes, resistance, current, stated, value, difference);
    }

    Reading withResistance(double value) {
        return new Reading(electrodes, value, current, stated, scatter, difference);
    }
}
