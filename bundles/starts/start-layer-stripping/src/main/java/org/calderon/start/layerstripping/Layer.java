package org.calderon.start.layerstripping;

/**
 * The interval of s from {@code top − width} to {@code top}, on which q = ∂v/∂s is taken as constant. Averaged with the
 * Carleman weight exp(−λ·(top − s)), the equation for q is Δq + A₁·P·∇q − ε·q = 2B·|∇q|² − A₂·|P|², with P = ∇v at the top.
 */
record Layer(double top, double width, double lambda, double epsilon) {

    /** Layer n = 1, 2, … below {@code highest}, with the paper's λ and ε. */
    static Layer published(int n, double highest, double width) {
        double lambda = n <= 2 ? 20 : n <= 5 ? 200 : 2000;
        double epsilon = n <= 2 ? 0 : n <= 5 ? 0.001 : n <= 7 ? 0.01 : 0.1;
        return new Layer(highest - (n - 1) * width, width, lambda, epsilon);
    }

    double bottom() {
        return top - width;
    }

    double a1() {
        return 2 * top * top - 8 * top * moment(1) + 6 * moment(2);
    }

    double a2() {
        return 2 * (top - moment(1));
    }

    double b() {
        return top * top * moment(1) - 3 * top * moment(2) + 2 * moment(3);
    }

    /** The weighted mean of (top − s)ᵏ, by parts. */
    private double moment(int k) {
        return k == 0 ? 1 : k * moment(k - 1) / lambda - Math.pow(width, k) / Math.expm1(lambda * width);
    }
}
