/** Draws a result's picture. */
@NullMarked
package org.calderon.report;

import org.jspecify.annotations.NullMarked;
