/** Lists the inclusions of a result. */
@NullMarked
package org.calderon.format.inclusions;

import org.jspecify.annotations.NullMarked;
