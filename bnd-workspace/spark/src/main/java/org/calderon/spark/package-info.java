/** The bundle: what the driver sends and what executors do with it. It sees Calderon's contracts, and no class of Spark. */
@NullMarked
package org.calderon.spark;

import org.jspecify.annotations.NullMarked;
