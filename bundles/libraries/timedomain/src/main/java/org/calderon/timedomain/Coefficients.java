package org.calderon.timedomain;

/**
 * The diagonal matrices through which a medium enters the scheme. The same three arrays also serve for a change of the
 * medium, and for a gradient with respect to it.
 *
 * @param mass for each unknown of one component
 * @param damping likewise, without that of absorbing sides
 * @param contrast likewise, the permittivity over the exterior's, less 1
 */
record Coefficients(double[] mass, double[] damping, double[] contrast) {}
