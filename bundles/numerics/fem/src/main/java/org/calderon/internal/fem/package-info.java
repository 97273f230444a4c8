/** The index arithmetic of element matrices, so that a model of Calderon's own states only its weak form. */
@Export(attribute = "x-internal:=true")
@NullMarked
package org.calderon.internal.fem;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
