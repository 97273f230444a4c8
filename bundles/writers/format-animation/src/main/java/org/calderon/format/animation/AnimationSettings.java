package org.calderon.format.animation;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** What a study's table {@code [output]} says about the pictures of a recording. */
@ObjectClassDefinition(description = "Draws animation.gif and frames.png for a recording.")
@interface AnimationSettings {
    @AttributeDefinition(description = "The most frames in animation.gif; 0 draws none", min = "0", max = "10000")
    int animationFrames() default 300;

    @AttributeDefinition(description = "The change that has the strongest colour; 0 chooses one", min = "0")
    double changeLimit() default 0;
}
