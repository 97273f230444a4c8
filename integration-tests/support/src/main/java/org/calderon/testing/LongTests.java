package org.calderon.testing;

/** The slow tests run with {@code -Dlong}. Most say so by JUnit's tag "long"; this is for those that cannot. */
public final class LongTests {
    private LongTests() {}

    public static boolean enabled() {
        return System.getProperty("long") != null;
    }
}
