/** The rule that takes both the weight and the level of the noise from the data. */
@NullMarked
package org.calderon.weight.evidence;

import org.jspecify.annotations.NullMarked;
