/** Limited-memory BFGS with bounds. */
@NullMarked
package org.calderon.optimizer.bfgs;

import org.jspecify.annotations.NullMarked;
