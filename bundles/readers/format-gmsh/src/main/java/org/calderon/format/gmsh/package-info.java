/** Reads Gmsh meshes. */
@NullMarked
package org.calderon.format.gmsh;

import org.jspecify.annotations.NullMarked;
