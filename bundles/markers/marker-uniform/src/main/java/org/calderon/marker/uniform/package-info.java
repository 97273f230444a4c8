/** The uniform marking strategy. */
@NullMarked
package org.calderon.marker.uniform;

import org.jspecify.annotations.NullMarked;
