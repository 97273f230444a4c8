/** Reads the tables that Prosys exports from IRIS Syscal instruments. */
@NullMarked
package org.calderon.format.syscal;

import org.jspecify.annotations.NullMarked;
