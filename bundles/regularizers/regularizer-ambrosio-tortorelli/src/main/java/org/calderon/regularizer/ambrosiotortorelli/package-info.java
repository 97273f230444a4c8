/** The Ambrosio–Tortorelli form of the Mumford–Shah penalty. */
@NullMarked
package org.calderon.regularizer.ambrosiotortorelli;

import org.jspecify.annotations.NullMarked;
