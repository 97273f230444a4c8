/** Relaxed inexact proximal Gauss–Newton, with primal-dual splitting inside. */
@NullMarked
package org.calderon.optimizer.primaldual;

import org.jspecify.annotations.NullMarked;
