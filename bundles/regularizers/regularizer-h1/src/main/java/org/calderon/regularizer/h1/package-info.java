/** The H1 seminorm, for smooth fields. */
@NullMarked
package org.calderon.regularizer.h1;

import org.jspecify.annotations.NullMarked;
