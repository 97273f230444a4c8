/** Geoelectric surveys: what their readers and their model share. */
@Export
@Version("1.1.0")
@NullMarked
package org.calderon.survey;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
