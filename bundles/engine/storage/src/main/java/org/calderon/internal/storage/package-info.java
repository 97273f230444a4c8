/** Puts result folders in place, and opens the results and batches that earlier runs have left. */
@Export(attribute = "x-internal:=true")
@NullMarked
package org.calderon.internal.storage;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
