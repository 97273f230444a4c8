/** Starts from the constant fields that fit best. */
@NullMarked
package org.calderon.start.homogeneous;

import org.jspecify.annotations.NullMarked;
