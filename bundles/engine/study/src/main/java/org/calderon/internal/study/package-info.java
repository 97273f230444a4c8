/** Reads a study, merges it with overrides and assumptions, checks it and writes it back. */
@Export(attribute = "x-internal:=true")
@NullMarked
package org.calderon.internal.study;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
