/** The squared second derivatives, for very smooth fields. */
@NullMarked
package org.calderon.regularizer.h2;

import org.jspecify.annotations.NullMarked;
