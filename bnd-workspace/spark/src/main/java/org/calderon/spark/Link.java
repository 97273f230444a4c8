package org.calderon.spark;

import java.util.List;
import java.util.concurrent.Future;

/** A connection to Spark, in types of the JDK, since the class behind it is in Spark's loader. */
interface Link extends AutoCloseable {
    /** One for each of the driver's settings that could not be honoured. */
    List<String> warnings();

    /** Gives a handle on a message that each executor fetches once at most. */
    Object share(byte[] message);

    /** Has a {@link Worker} answer a message, which the shared ones follow. The list holds that one answer. */
    Future<List<byte[]>> submit(String label, byte[] message, List<Object> shared);

    /** About how many tasks can run at once at present. */
    int slots();

    boolean hasExecutors();

    boolean stopped();

    /** Also ends the tasks that are running. */
    @Override
    void close();
}
