/** What a run found, and the writers that store it. */
@Export
@Version("1.1.0")
@NullMarked
package org.calderon.api.result;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
