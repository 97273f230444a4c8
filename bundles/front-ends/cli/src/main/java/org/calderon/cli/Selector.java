package org.calderon.cli;

import org.jspecify.annotations.Nullable;
import org.osgi.framework.Version;

/**
 * A name, and which of its providers is meant.
 *
 * @param provider a bundle's version or symbolic name; if empty, any will do
 */
record Selector(String name, String provider) {
    /** Reads NAME, NAME@PROVIDER, or the two as separate words. */
    static Selector of(String first, @Nullable String second) {
        String[] parts = (second == null ? first : first + "@" + second).split("@", 2);
        return new Selector(parts[0], parts.length == 2 ? parts[1] : "");
    }

    boolean accepts(String bundle, Version version) {
        try {
            return provider.isEmpty() || provider.equals(bundle) || version.equals(Version.parseVersion(provider));
        } catch (IllegalArgumentException notAVersion) {
            return false;
        }
    }

    @Override
    public String toString() {
        return provider.isEmpty() ? name : name + "@" + provider;
    }
}
