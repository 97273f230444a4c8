/** The posterior deviation, the resolution and the depth of investigation. */
@NullMarked
package org.calderon.analysis.uncertainty;

import org.jspecify.annotations.NullMarked;
