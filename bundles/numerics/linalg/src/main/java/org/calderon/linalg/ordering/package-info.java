/** Fill-reducing orderings of a graph. Private to this bundle. */
@NullMarked
package org.calderon.linalg.ordering;

import org.jspecify.annotations.NullMarked;
