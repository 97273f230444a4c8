/** Lays out a chart, whether it is then painted into a picture or written as SVG. */
@Export(attribute = "x-internal:=true")
@NullMarked
package org.calderon.internal.chart;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
