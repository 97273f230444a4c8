/** Direct currents in the unbounded ground under a geoelectric survey. */
@NullMarked
package org.calderon.model.neumann;

import org.jspecify.annotations.NullMarked;
