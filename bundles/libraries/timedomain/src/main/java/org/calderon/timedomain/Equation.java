package org.calderon.timedomain;

import java.util.OptionalInt;

/**
 * Which equation a model solves: ε·u_tt + σ·u_t = Δu, plus ∇∇·((ε/ε_exterior − 1)u) for a vector.
 *
 * @param coefficient the name of the field ε
 * @param dampingUnknown whether σ is a second unknown field, named conductivity
 * @param polarization for a vector field, the axis along which sources excite it; empty for a scalar
 */
public record Equation(String coefficient, boolean dampingUnknown, OptionalInt polarization) {}
