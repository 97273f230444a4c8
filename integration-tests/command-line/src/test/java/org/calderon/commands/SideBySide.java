package org.calderon.commands;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;

/** Runs cases on all cores. In a parallel stream, a thread that waits within one run would begin another, until memory is full. */
final class SideBySide {
    private SideBySide() {}

    static <T, R> List<R> map(List<T> cases, Function<T, R> run) {
        ExecutorService threads =
                Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        try {
            List<CompletableFuture<R>> results = cases.stream()
                    .map(one -> CompletableFuture.supplyAsync(() -> run.apply(one), threads))
                    .toList();
            return results.stream().map(CompletableFuture::join).toList();
        } finally {
            threads.shutdownNow();
        }
    }
}
