/** The text layer that every text input and CSV output goes through. */
@Export
@Version("1.1.0")
@NullMarked
package org.calderon.text;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
