/** Reads and writes traces as HDF5. */
@NullMarked
package org.calderon.format.traceshdf5;

import org.jspecify.annotations.NullMarked;
