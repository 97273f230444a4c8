/** What a run keeps on disk besides its result. */
@NullMarked
package org.calderon.pipeline.store;

import org.jspecify.annotations.NullMarked;
