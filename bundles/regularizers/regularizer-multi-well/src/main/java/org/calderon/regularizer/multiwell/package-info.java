/** A few-level prior: objects below and above a known background. */
@NullMarked
package org.calderon.regularizer.multiwell;

import org.jspecify.annotations.NullMarked;
