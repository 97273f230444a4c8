/** The contract by which the jobs of a batch are run, in this process or elsewhere. */
@Export
@Version("1.0.0")
@NullMarked
package org.calderon.pipeline.batch;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
