/** The first stage of Beilina and Klibanov's two-stage method. */
@NullMarked
package org.calderon.start.layerstripping;

import org.jspecify.annotations.NullMarked;
