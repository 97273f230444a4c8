/** One-step difference imaging of recordings. */
@NullMarked
package org.calderon.pipeline.difference;

import org.jspecify.annotations.NullMarked;
