/** Rules that apply a weight which the study gives. */
@NullMarked
package org.calderon.weight.given;

import org.jspecify.annotations.NullMarked;
