/** The innermost loops of all products, factorisations and solves. Private to this bundle and its fragment. */
@NullMarked
package org.calderon.linalg.kernel;

import org.jspecify.annotations.NullMarked;
