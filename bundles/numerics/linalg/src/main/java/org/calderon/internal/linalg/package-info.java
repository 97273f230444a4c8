/** Small operations on arrays that Calderon's own bundles share. */
@Export(attribute = "x-internal:=true")
@NullMarked
package org.calderon.internal.linalg;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
