/** Reads the surveys of GF Instruments ARES. */
@NullMarked
package org.calderon.format.ares;

import org.jspecify.annotations.NullMarked;
