/** Finds services in the OSGi framework and carries out requests. */
@NullMarked
package org.calderon.pipeline.runtime;

import org.jspecify.annotations.NullMarked;
