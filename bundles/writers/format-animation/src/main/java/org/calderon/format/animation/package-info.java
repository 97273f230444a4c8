/** Draws a recording: an animation, and chosen frames above their signals. */
@NullMarked
package org.calderon.format.animation;

import org.jspecify.annotations.NullMarked;
