/** Readers, and what files hold. */
@Export
@Version("1.1.0")
@NullMarked
package org.calderon.api.io;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
