/** The command line. */
@NullMarked
package org.calderon.cli;

import org.jspecify.annotations.NullMarked;
