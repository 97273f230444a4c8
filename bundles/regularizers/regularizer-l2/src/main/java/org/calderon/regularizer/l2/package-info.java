/** The squared distance from a prior. */
@NullMarked
package org.calderon.regularizer.l2;

import org.jspecify.annotations.NullMarked;
