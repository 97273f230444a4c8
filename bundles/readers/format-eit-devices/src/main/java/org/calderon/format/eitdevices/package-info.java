/** Reads the files of the Goe-MF II, Sheffield Mk 1 and ACT 3 instruments. */
@NullMarked
package org.calderon.format.eitdevices;

import org.jspecify.annotations.NullMarked;
