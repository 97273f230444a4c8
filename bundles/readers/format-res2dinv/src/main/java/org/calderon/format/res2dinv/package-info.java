/** Reads geoelectric surveys in the formats of RES2DINV. */
@NullMarked
package org.calderon.format.res2dinv;

import org.jspecify.annotations.NullMarked;
