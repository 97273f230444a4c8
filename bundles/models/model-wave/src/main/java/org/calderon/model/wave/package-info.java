/** The scalar wave equation, with damping, in time. */
@NullMarked
package org.calderon.model.wave;

import org.jspecify.annotations.NullMarked;
