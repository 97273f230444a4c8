/** The kernels of linalg on the Vector API, as a fragment of that bundle. */
@NullMarked
package org.calderon.kernels.vector;

import org.jspecify.annotations.NullMarked;
