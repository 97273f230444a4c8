/** Dörfler’s marking strategy. */
@NullMarked
package org.calderon.marker.dorfler;

import org.jspecify.annotations.NullMarked;
