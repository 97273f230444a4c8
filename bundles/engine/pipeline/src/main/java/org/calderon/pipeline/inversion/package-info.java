/** Builds the problem that an optimizer sees, and runs the loop round it. */
@NullMarked
package org.calderon.pipeline.inversion;

import org.jspecify.annotations.NullMarked;
