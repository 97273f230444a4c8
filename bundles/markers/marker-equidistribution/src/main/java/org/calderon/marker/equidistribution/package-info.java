/** The equidistribution marking strategy. */
@NullMarked
package org.calderon.marker.equidistribution;

import org.jspecify.annotations.NullMarked;
