/** Runs studies with the services that are installed. */
@Export
@Version("1.1.0")
@NullMarked
package org.calderon.pipeline;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
