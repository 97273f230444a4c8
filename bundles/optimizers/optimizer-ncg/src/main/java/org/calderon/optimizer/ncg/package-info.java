/** Projected, preconditioned nonlinear conjugate gradients. */
@NullMarked
package org.calderon.optimizer.ncg;

import org.jspecify.annotations.NullMarked;
