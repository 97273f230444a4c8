/** Finds and measures the objects in each field. */
@NullMarked
package org.calderon.analysis.inclusions;

import org.jspecify.annotations.NullMarked;
