package org.calderon.timedomain;

import org.calderon.api.Settings;

/**
 * What is known of the medium, with the factors that bring the user's units into the equation.
 *
 * @param light the speed of a wave where the coefficient is 1
 * @param loss what the conductivity is multiplied by
 */
record Medium(
        double exterior, double minimum, double conductivity, double light, double loss, WaveSettings.Units units) {
    private static final double METRES_A_NANOSECOND = 0.299792458;
    private static final double VACUUM_IMPEDANCE = 376.730313;

    /** Reads the table {@code medium}. */
    static Medium of(Settings settings) {
        WaveSettings.Medium table = settings.as(WaveSettings.Medium.class);
        double minimum = settings.has("minimum") ? table.minimum() : table.exterior();
        if (minimum > table.exterior()) {
            throw settings.error("minimum", "is above medium.exterior", "Lower it");
        }
        double metres = table.units() == WaveSettings.Units.MM_NS ? 1e-3 : 1;
        boolean physical = table.units() != WaveSettings.Units.NONE;
        double light = physical ? METRES_A_NANOSECOND / metres : 1;
        return new Medium(
                table.exterior(),
                minimum,
                table.conductivity(),
                light,
                physical ? VACUUM_IMPEDANCE * metres / light : 1,
                table.units());
    }

    /** The speed of waves outside the inner box. */
    double speed() {
        return light / Math.sqrt(exterior);
    }

    /** The unit of a quantity, or none if the study has none. */
    String unit(String physical) {
        return units == WaveSettings.Units.NONE ? "" : physical;
    }
}
