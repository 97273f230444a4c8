/** Reads the data files of AGI SuperSting instruments. */
@NullMarked
package org.calderon.format.supersting;

import org.jspecify.annotations.NullMarked;
