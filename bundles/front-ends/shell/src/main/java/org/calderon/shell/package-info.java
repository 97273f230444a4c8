/** A live runtime with the Gogo shell. */
@NullMarked
package org.calderon.shell;

import org.jspecify.annotations.NullMarked;
