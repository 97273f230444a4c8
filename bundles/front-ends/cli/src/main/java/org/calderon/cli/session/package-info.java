/** The command line, for front ends that give many commands in one runtime. */
@Export
@Version("1.0.0")
@NullMarked
package org.calderon.cli.session;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
