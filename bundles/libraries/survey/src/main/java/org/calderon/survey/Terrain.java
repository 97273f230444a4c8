package org.calderon.survey;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * The surface of the ground. It is defined everywhere, and level far from the survey.
 *
 * @deprecated It is a step of the shipped ground model. A reader needs only {@link Survey} and {@link SurveyBuilder},
 *     and a model can start from the {@code Survey}.
 */
@Deprecated
@ConsumerType
public interface Terrain {
    /** A section ignores y. */
    double heightAt(double x, double y);

    /** In a section, the x of each bend in rising order, between which the surface is straight. Otherwise empty. */
    double[] bends();

    /** Whether the surface is one horizontal plane. */
    boolean isFlat();

    static Terrain flat(double height) {
        return new Terrain() {
            @Override
            public double heightAt(double x, double y) {
                return height;
            }

            @Override
            public double[] bends() {
                return new double[0];
            }

            @Override
            public boolean isFlat() {
                return true;
            }
        };
    }
}
