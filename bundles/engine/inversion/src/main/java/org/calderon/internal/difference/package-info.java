/** One-step difference imaging of recordings. */
@Export(attribute = "x-internal:=true")
@NullMarked
package org.calderon.internal.difference;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
