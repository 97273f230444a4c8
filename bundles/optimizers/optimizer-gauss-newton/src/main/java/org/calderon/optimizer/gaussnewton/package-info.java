/** The projected Gauss–Newton method. */
@NullMarked
package org.calderon.optimizer.gaussnewton;

import org.jspecify.annotations.NullMarked;
