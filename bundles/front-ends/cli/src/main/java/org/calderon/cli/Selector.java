package org.calderon.cli;

import org.jspecify.annotations.Nullable;

/**
 * A name, and which of its providers is meant.
 *
 * @param provider a bundle's version, its symbolic name, or BUNDLE@VERSION; if empty, any will do
 */
record Selector(String name, String provider) {
    /** Reads NAME, NAME@PROVIDER, or the two apart, as listings show them. */
    static Selector of(String first, @Nullable String second) {
        String[] parts = (second == null ? first.replaceFirst(" (?=\\d)", "@") : first + "@" + second).split("@", 2);
        return new Selector(parts[0], parts.length == 2 ? parts[1] : "");
    }

    @Override
    public String toString() {
        return provider.isEmpty() ? name : name + "@" + provider;
    }
}
