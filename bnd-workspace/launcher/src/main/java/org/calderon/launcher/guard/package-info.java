/** Keeps third-party code from ending the JVM, and stops it when it does not return. */
@NullMarked
package org.calderon.launcher.guard;

import org.jspecify.annotations.NullMarked;
