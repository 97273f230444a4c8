package org.calderon.api.result;

/**
 * An object in a field.
 *
 * @param sign 1 if it lies above the background, and −1 if below
 * @param size its area or volume
 * @param peak the field's value where it departs most from the background
 */
public record Inclusion(String field, int sign, double[] centre, double size, double peak) {}
