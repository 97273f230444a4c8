/** Reads and writes traces as CSV. */
@NullMarked
package org.calderon.format.tracescsv;

import org.jspecify.annotations.NullMarked;
