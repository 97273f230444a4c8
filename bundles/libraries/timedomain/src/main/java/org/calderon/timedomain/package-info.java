/** Waves in time: traces, and the hybrid scheme that the wave models share. */
@Export
@Version("1.1.0")
@NullMarked
package org.calderon.timedomain;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
