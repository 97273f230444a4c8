/** Reads bare EIT readings from plain text, NumPy and HDF5 files. */
@NullMarked
package org.calderon.format.eitarrays;

import org.jspecify.annotations.NullMarked;
