package org.calderon.packaging.promises;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Finds what a build would promise by accident. */
final class Exports {
    private Exports() {}

    /** Compares the promised packages with those of the releases and those that are listed as new. */
    static List<String> unintended(Promises present, Collection<String> released, Collection<String> listed) {
        List<String> promised = present.names("package");
        List<String> faults = new ArrayList<>();
        promised.stream()
                .filter(name -> !released.contains(name) && !listed.contains(name))
                .forEach(name ->
                        faults.add(name + " is a new export: make it internal, or list it in cnf/new-exports.txt"));
        listed.stream()
                .filter(name -> !promised.contains(name))
                .forEach(name -> faults.add(name + " is not exported: take it out of cnf/new-exports.txt"));
        return faults;
    }

    /** The promised types that cannot be used without one that is internal or private. */
    static List<String> leaks(Promises present) {
        return present.names("type").stream()
                .flatMap(type -> JavaApi.mentioned(present.facts("type " + type))
                        .filter(other -> !present.subjects().contains("type " + other))
                        .map(other -> type + " mentions " + other + ", which is not promised"))
                .toList();
    }
}
