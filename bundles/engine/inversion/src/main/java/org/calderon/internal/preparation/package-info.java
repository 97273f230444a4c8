/** Turns a study into an inverse problem: its data, their errors and a first guess. */
@Export(attribute = "x-internal:=true")
@NullMarked
package org.calderon.internal.preparation;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
