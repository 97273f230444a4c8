/** Work on a result once the minimisation has ended. */
@Export
@Version("1.0.0")
@NullMarked
package org.calderon.api.analysis;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
