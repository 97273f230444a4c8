/** Reads measurements from MATLAB files. */
@NullMarked
package org.calderon.format.matlab;

import org.jspecify.annotations.NullMarked;
