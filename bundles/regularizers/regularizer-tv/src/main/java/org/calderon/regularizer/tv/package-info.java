/** Total variation, for fields with edges. */
@NullMarked
package org.calderon.regularizer.tv;

import org.jspecify.annotations.NullMarked;
