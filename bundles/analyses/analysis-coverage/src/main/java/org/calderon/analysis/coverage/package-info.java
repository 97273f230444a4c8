/** How well the readings see each place. */
@NullMarked
package org.calderon.analysis.coverage;

import org.jspecify.annotations.NullMarked;
