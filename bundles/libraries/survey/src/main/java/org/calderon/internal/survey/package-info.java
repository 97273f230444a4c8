/** What the shipped survey readers and the model of the ground share, beyond the survey itself. */
@Export(attribute = "x-internal:=true")
@NullMarked
package org.calderon.internal.survey;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
