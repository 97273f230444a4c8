/** Formulas of position, as studies write them. */
@Export
@Version("1.0.0")
@NullMarked
package org.calderon.formula;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
