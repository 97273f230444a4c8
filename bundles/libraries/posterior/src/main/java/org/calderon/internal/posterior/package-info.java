/** The linearised inverse problem as a Gaussian model: its evidence and its posterior. */
@Export(attribute = "x-internal:=true")
@NullMarked
package org.calderon.internal.posterior;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
