/** Looks for reasons to distrust a result. */
@NullMarked
package org.calderon.analysis.diagnosis;

import org.jspecify.annotations.NullMarked;
