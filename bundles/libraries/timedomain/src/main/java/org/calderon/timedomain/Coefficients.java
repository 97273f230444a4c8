package org.calderon.timedomain;

/**
 * The diagonal matrices of one medium, or a change of them, or the derivatives of something by them.
 *
 * @param mass for each unknown of one component
 * @param damping likewise, without that of absorbing sides
 * @param contrast likewise, the permittivity over the exterior's, less 1
 */
record Coefficients(double[] mass, double[] damping, double[] contrast) {}
