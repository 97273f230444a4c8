/** Finds EIT readings among bare arrays of numbers, whatever file holds them. */
@Export(attribute = "x-internal:=true")
@NullMarked
package org.calderon.internal.arrays;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
