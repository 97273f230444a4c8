/** Known fields, and the data simulated from them. */
@Export(attribute = "x-internal:=true")
@NullMarked
package org.calderon.internal.truth;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
