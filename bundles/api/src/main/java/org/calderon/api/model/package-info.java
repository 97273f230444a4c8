/** Forward models: from fields on a mesh to predicted readings, with exact derivatives. */
@Export
@Version("1.1.0")
@NullMarked
package org.calderon.api.model;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
