/** Reads the protocol files of R2, cR2 and R3t. */
@NullMarked
package org.calderon.format.r2;

import org.jspecify.annotations.NullMarked;
