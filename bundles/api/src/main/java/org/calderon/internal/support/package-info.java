/** Wording and spelling that the API, the engine and the front ends must agree on. */
@Export(attribute = "x-internal:=true")
@NullMarked
package org.calderon.internal.support;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
