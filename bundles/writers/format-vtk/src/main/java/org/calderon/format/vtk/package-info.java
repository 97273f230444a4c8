/** Writes a result's mesh and fields for ParaView. */
@NullMarked
package org.calderon.format.vtk;

import org.jspecify.annotations.NullMarked;
