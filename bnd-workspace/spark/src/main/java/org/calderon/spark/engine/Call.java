package org.calderon.spark.engine;

import java.io.IOException;
import java.util.List;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;

/** The one kind of Spark task: hands some messages, each an array of bytes or a broadcast of one, to the executor's worker. */
record Call(String kit) implements Function<List<Object>, byte[]> {
    @Override
    public byte[] call(List<Object> parts) throws IOException {
        java.util.function.Function<List<byte[]>, byte[]> worker = Resident.worker(kit);
        List<byte[]> messages = parts.stream()
                .map(part -> (byte[]) (part instanceof Broadcast<?> shared ? shared.value() : part))
                .toList();
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        // A bundle's library that searches the thread's loader would find Spark's versions.
        thread.setContextClassLoader(worker.getClass().getClassLoader());
        try {
            return worker.apply(messages);
        } finally {
            thread.setContextClassLoader(before);
        }
    }
}
