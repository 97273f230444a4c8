/** What optimizers share: iterates, line searches and linear solvers. */
@Export
@Version("1.0.0")
@NullMarked
package org.calderon.descent;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
