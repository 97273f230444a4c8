/** Builds the problem that an optimizer sees, and runs the loop round it. */
@Export(attribute = "x-internal:=true")
@NullMarked
package org.calderon.internal.inversion;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
