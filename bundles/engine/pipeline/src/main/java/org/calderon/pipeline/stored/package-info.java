/** Opens the results and batches that earlier runs have left. */
@NullMarked
package org.calderon.pipeline.stored;

import org.jspecify.annotations.NullMarked;
