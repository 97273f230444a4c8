package org.calderon.survey;

import org.osgi.service.metatype.annotations.AttributeDefinition;

/**
 * The settings that a {@link Campaign} reads. A model publishes them as its tables {@code survey} and {@code data} by
 * extending each declaration with an empty interface that names the table.
 *
 * @deprecated These are the settings of the shipped ground model. Declare those of your own model.
 */
@Deprecated
public final class SurveySettings {
    private SurveySettings() {}

    /** An arrangement of the readings along a line. */
    public enum Layout {
        WENNER,
        SCHLUMBERGER,
        DIPOLE_DIPOLE,
        POLE_DIPOLE,
        POLE_POLE,
        COMPLETE
    }

    /** The table {@code survey}. */
    public @interface SurveyTable {
        @AttributeDefinition(description = "The readings of a simulation; complete pairs all adjacent dipoles")
        Layout layout() default Layout.DIPOLE_DIPOLE;

        @AttributeDefinition(description = "How many electrodes each simulated line has", min = "2", max = "1024")
        int electrodes() default 24;

        @AttributeDefinition(description = "The horizontal distance between simulated electrodes [m]", min = "1e-6")
        double spacing() default 1;

        @AttributeDefinition(
                description = "How many parallel lines are simulated; several make a grid",
                min = "1",
                max = "64")
        int lines() default 1;

        @AttributeDefinition(
                description = "The distance between those lines; if absent, the spacing [m]",
                min = "1e-6",
                required = false)
        double lineSpacing();

        @AttributeDefinition(description = "The largest separation n of a simulated reading, in spacings", min = "1")
        int levels() default 8;

        @AttributeDefinition(description = "The height of simulated ground, as a formula in x and y [m]")
        String terrain() default "0";

        @AttributeDefinition(
                description = "What the data file's x and y are multiplied by, where a wrong spacing was typed",
                min = "1e-6")
        double scale() default 1;

        @AttributeDefinition(
                description = "2 for a section, 3 for a volume; if absent, 2 where the electrodes follow a line",
                min = "2",
                max = "3",
                required = false)
        int dimension();

        @AttributeDefinition(
                description = "auto, electrodes if none is buried, or the height of a level surface above them")
        String surface() default "auto";

        @AttributeDefinition(
                description = "The relative error of a reading; if absent, from reciprocals or the file, or else 0.03",
                min = "1e-6",
                max = "1",
                required = false)
        double error();

        @AttributeDefinition(
                description = "The error of a voltage, which is added to that; if absent, 1e-4 [V]",
                min = "0",
                required = false)
        double voltageFloor();

        @AttributeDefinition(
                description = "Reciprocal readings that differ by more than this fraction are dropped",
                min = "0",
                max = "2")
        double reciprocalLimit() default 0.2;
    }

    /** The model's part of the table {@code data}. */
    public @interface DataTable {
        @AttributeDefinition(
                description =
                        "A table of electrodes with x, y, z and optionally label, buried and remote, or of heights with x and z [file]",
                required = false)
        String electrodes();

        @AttributeDefinition(
                description = "The least relative error that is taken from reciprocals or from the file",
                min = "0",
                max = "1")
        double modelError() default 0.02;
    }
}
