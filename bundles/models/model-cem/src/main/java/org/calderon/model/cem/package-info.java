/** The complete electrode model of electrical impedance tomography. */
@NullMarked
package org.calderon.model.cem;

import org.jspecify.annotations.NullMarked;
