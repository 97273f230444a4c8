/** Reads the surveys of the Lippmann 4point light. */
@NullMarked
package org.calderon.format.lippmann;

import org.jspecify.annotations.NullMarked;
