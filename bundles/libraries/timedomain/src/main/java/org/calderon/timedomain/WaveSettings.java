package org.calderon.timedomain;

import org.osgi.service.metatype.annotations.AttributeDefinition;

/** The tables that the wave models share. A model publishes each by extending it with an interface that names the table. */
public final class WaveSettings {
    private WaveSettings() {}

    /** The units of length and time. */
    public enum Units {
        NONE,
        MM_NS,
        M_NS
    }

    /** The table {@code medium}. */
    public @interface Medium {
        @AttributeDefinition(
                description =
                        "none takes the equation as written; otherwise mm or m, with ns, GHz and S/m, and the speed of light")
        Units units() default Units.NONE;

        @AttributeDefinition(description = "The known c or permittivity outside the inner box", min = "1e-12")
        double exterior() default 1;

        @AttributeDefinition(
                description =
                        "The least c or permittivity anywhere, which sets the time step; if absent, the exterior's",
                min = "1e-12",
                required = false)
        double minimum();

        @AttributeDefinition(
                description = "The conductivity outside the inner box, and inside too unless it is unknown there",
                min = "0")
        double conductivity() default 0;
    }

    /** The table {@code mesh}. */
    public @interface Meshing {
        @AttributeDefinition(description = "The lowest and highest corner of the whole domain, in 2D or 3D")
        double[] outer() default {-4, -5, 4, 5};

        @AttributeDefinition(
                description =
                        "Those of the box in which the fields are unknown, on grid lines; if absent, the whole domain",
                required = false)
        double[] inner();

        @AttributeDefinition(description = "The distance between grid lines", min = "1e-12")
        double spacing() default 0.125;

        @AttributeDefinition(
                description = "How many times finer the grid is on which data are simulated",
                min = "2",
                max = "16")
        int finer() default 2;

        @AttributeDefinition(
                description =
                        "The sides that absorb, the others being mirrors; if absent, both ends of a plane wave's path, or all for a point",
                required = false)
        String[] absorbing();
    }

    /** The table {@code source}. */
    public @interface Sources {
        @AttributeDefinition(
                description =
                        "The sides from which plane waves come, one after another: left, right, front, back, bottom or top; if absent, top unless there are points",
                required = false)
        String[] planes();

        @AttributeDefinition(description = "The positions of point sources, which are fired after those")
        double[] points() default {};

        @AttributeDefinition(
                description =
                        "sine or bump (one period), ricker, or a formula in t: the normal derivative of a plane wave, or a point's load")
        String waveform() default "sine";

        @AttributeDefinition(description = "Instead: a table with the columns time and value [file]", required = false)
        String file();

        @AttributeDefinition(description = "The main frequency, in cycles for each unit of time", min = "1e-12")
        double frequency() default 1;

        @AttributeDefinition(description = "What the waveform is multiplied by")
        double amplitude() default 1;
    }

    /** One of the two boxes. */
    public enum Boxes {
        INNER,
        OUTER
    }

    /** The table {@code receivers}, for a simulation. Measured data give their own. */
    public @interface Receivers {
        @AttributeDefinition(description = "The sides that carry receivers, or all")
        String[] sides() default {"all"};

        @AttributeDefinition(description = "The box whose sides are meant")
        Boxes on() default Boxes.INNER;

        @AttributeDefinition(description = "There is a receiver on every so many grid lines", min = "1")
        int every() default 1;

        @AttributeDefinition(description = "Instead: the position of each receiver", required = false)
        double[] positions();
    }

    /** The table {@code time}. */
    public @interface Time {
        @AttributeDefinition(
                description = "The length of a simulated record; if absent, what the last echo needs",
                min = "1e-12",
                required = false)
        double duration();

        @AttributeDefinition(
                description = "The time between its samples; if absent, a tenth of a period",
                min = "1e-12",
                required = false)
        double sampling();

        @AttributeDefinition(
                description = "The longest time step; each mesh shortens it as far as stability needs",
                min = "1e-12",
                required = false)
        double step();

        @AttributeDefinition(
                description = "The memory for the stored states of a gradient; less makes it recompute more [MB]",
                min = "0.001")
        double memory() default 1000;
    }
}
