/** The discrepancy principle, which takes the errors as they are stated. */
@NullMarked
package org.calderon.weight.discrepancy;

import org.jspecify.annotations.NullMarked;
