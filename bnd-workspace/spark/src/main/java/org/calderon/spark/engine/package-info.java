/** Carries bytes between driver and executors. It is loaded beside Spark, and sees no other class of Calderon. */
@NullMarked
package org.calderon.spark.engine;

import org.jspecify.annotations.NullMarked;
