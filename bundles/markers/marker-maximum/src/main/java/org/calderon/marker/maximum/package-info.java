/** The maximum marking strategy. */
@NullMarked
package org.calderon.marker.maximum;

import org.jspecify.annotations.NullMarked;
