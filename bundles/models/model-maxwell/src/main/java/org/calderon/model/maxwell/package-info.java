/** Maxwell's equations in a conductor, in time. */
@NullMarked
package org.calderon.model.maxwell;

import org.jspecify.annotations.NullMarked;
