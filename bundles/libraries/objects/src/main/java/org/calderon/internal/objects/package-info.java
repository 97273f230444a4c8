/**
 * Finds the objects in a recovered field.
 *
 * <p>The field becomes a contrast against its background, {@code ContrastMap} grows a patch about each peak of that, and
 * patches that are ringing or specks are dropped. {@link org.calderon.internal.objects.Inclusions} does so on the nodes
 * of the mesh and measures each object; {@link org.calderon.internal.objects.Labels} does so on pixels and paints them.
 * All their constants are in {@code Thresholds}.
 */
@Export(attribute = "x-internal:=true")
@NullMarked
package org.calderon.internal.objects;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
