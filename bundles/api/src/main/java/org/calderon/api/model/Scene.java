package org.calderon.api.model;

import java.util.List;

/**
 * How a body is shown.
 *
 * @param axes the name of each coordinate, in formulas, tables and pictures
 * @param sensors electrodes or receivers, in order
 * @param coverage whether the sensors see only a part of the body, as in the ground. An inversion then adds the auxiliary
 *     field {@link #COVERAGE}, and pictures take the last axis for the vertical and fade what is poorly seen.
 */
public record Scene(List<String> axes, String lengthUnit, List<Sensor> sensors, boolean coverage) {
    /** The name of the field that holds the summed absolute weighted sensitivity for each unit of volume. */
    public static final String COVERAGE = "coverage";

    /** The name of a field that is at least 1 down to the depth of investigation. Pictures end where it is less. */
    public static final String INVESTIGATED = "investigated";

    /** A body that is seen as a whole. */
    public Scene(List<String> axes, String lengthUnit, List<Sensor> sensors) {
        this(axes, lengthUnit, sensors, false);
    }
    /**
     * An electrode or receiver.
     *
     * @param facetTag the tag of the mesh facets that it covers, or 0 for a point
     */
    public record Sensor(String label, double[] position, int facetTag) {}

    /** Axes x, y and z in metres, with no sensors. */
    public static Scene plain(int dimension) {
        return new Scene(List.of("x", "y", "z").subList(0, dimension), "m", List.of());
    }

    public Scene with(List<Sensor> sensors) {
        return new Scene(axes, lengthUnit, sensors, coverage);
    }

    public Scene withCoverage() {
        return new Scene(axes, lengthUnit, sensors, true);
    }
}
