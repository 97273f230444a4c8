/** Rules that choose the weight of the penalty. */
@Export
@Version("1.0.0")
@NullMarked
package org.calderon.api.weight;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
