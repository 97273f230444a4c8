/** Known fields, and the data simulated from them. */
@NullMarked
package org.calderon.pipeline.truth;

import org.jspecify.annotations.NullMarked;
