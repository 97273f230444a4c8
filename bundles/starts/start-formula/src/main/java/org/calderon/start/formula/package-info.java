/** Starts from numbers or formulas. */
@NullMarked
package org.calderon.start.formula;

import org.jspecify.annotations.NullMarked;
