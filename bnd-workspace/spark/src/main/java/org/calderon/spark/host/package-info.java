/** Starts Felix inside a JVM of Spark's. It is loaded beside the launcher, apart from Spark and Spark's libraries. */
@NullMarked
package org.calderon.spark.host;

import org.jspecify.annotations.NullMarked;
