package org.calderon.report;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** What a study's table {@code [output]} says about the picture and the report. */
@ObjectClassDefinition(description = "Draws result.png, and report.html around it.")
@interface PictureSettings {
    /** A colour map. */
    enum Colours {
        AUTO,
        BLUE_RED,
        VIRIDIS,
        MAGMA,
        GREY
    }

    @AttributeDefinition(
            description = "Width of result.png; 0 draws no picture and no report [pixels]",
            min = "0",
            max = "8000")
    int pictureWidth() default 1600;

    @AttributeDefinition(description = "Colour map; auto is blue-red about a plain background, else viridis")
    Colours colours() default Colours.AUTO;

    @AttributeDefinition(description = "Ends of the first field's colour bar; if empty, those of the field")
    double[] colourRange() default {};

    @AttributeDefinition(description = "Whether the picture shows the edges of the mesh")
    boolean showMesh() default false;

    @AttributeDefinition(description = "The point at which a 3D body is sliced; if empty, its strongest anomaly")
    double[] sliceAt() default {};

    @AttributeDefinition(description = "Whether to write report.html")
    boolean report() default true;
}
