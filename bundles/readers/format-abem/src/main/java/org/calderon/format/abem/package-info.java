/** Reads ABEM Terrameter LS exports and Lund Imaging System files. */
@NullMarked
package org.calderon.format.abem;

import org.jspecify.annotations.NullMarked;
