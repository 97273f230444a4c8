/** Reads a study, merges it with overrides and assumptions, checks it and writes it back. */
@NullMarked
package org.calderon.pipeline.study;

import org.jspecify.annotations.NullMarked;
