/** Electrical impedance tomography: what its readers, writers and models share. */
@Export
@Version("1.1.0")
@NullMarked
package org.calderon.eit;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
