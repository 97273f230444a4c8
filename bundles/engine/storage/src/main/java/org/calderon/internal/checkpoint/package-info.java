/** Keeps what a long run has computed, so that it can be resumed. */
@Export(attribute = "x-internal:=true")
@NullMarked
package org.calderon.internal.checkpoint;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
