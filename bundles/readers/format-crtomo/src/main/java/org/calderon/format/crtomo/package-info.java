/** Reads the volt.dat of CRTomo and CRMod, with its grid. */
@NullMarked
package org.calderon.format.crtomo;

import org.jspecify.annotations.NullMarked;
