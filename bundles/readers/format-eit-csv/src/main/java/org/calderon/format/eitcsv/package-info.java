/** Reads and writes EIT measurements as plain CSV. */
@NullMarked
package org.calderon.format.eitcsv;

import org.jspecify.annotations.NullMarked;
