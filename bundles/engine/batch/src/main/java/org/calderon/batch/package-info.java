/** Plans the jobs of a batch, runs those that are missing, and keeps the table of results. */
@NullMarked
package org.calderon.batch;

import org.jspecify.annotations.NullMarked;
