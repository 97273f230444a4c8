/** Reads the surveys of OhmPi, and other tables of numbered electrodes. */
@NullMarked
package org.calderon.format.ohmpi;

import org.jspecify.annotations.NullMarked;
