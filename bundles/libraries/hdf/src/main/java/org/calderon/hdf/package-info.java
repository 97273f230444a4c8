/** Opens HDF5 files within the limits on size, and turns their damage into messages. */
@Export
@Version("1.1.0")
@NullMarked
package org.calderon.hdf;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
