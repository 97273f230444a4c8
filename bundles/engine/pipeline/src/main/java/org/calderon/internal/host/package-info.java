/** What the pipeline and the front ends both know of the framework: who provides a service, and what guards it. */
@Export(attribute = "x-internal:=true")
@NullMarked
package org.calderon.internal.host;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
