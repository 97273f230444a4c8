/** Writes the summary and the tables of a result. */
@NullMarked
package org.calderon.format.results;

import org.jspecify.annotations.NullMarked;
