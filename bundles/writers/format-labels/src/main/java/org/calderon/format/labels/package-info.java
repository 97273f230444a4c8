/** Segments a result into pixels below, at and above the background. */
@NullMarked
package org.calderon.format.labels;

import org.jspecify.annotations.NullMarked;
