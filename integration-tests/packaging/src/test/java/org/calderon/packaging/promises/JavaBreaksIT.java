package org.calderon.packaging.promises;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** Changes to compiled types. Each has a package of its own in one release and its successor, a minor version higher. */
class JavaBreaksIT {
    /** A type as it was released, as it is now, and part of the complaint. */
    static final List<Change> BREAKS = table("""
            class A {}                                 | hidden class B {}                                 | A is gone
            class A {}                                 | hidden class A {}                                 | A is gone
            class A { public class B {} }              | class A {}                                        | A.B is gone
            class A { public static class B {} }       | class A { public class B {} }                     | 'declared static class'
            class A {}                                 | interface A {}                                    | 'declared class'
            class A {}                                 | abstract class A {}                               | 'not abstract'
            class A {}                                 | final class A {}                                  | 'open to subtypes'
            interface A {}                             | sealed interface A { record B() implements A {} } | 'open to subtypes'
            @ProviderType interface A {}               | sealed interface A { record B() implements A {} } | 'open to subtypes'
            interface A {}                             | @ProviderType interface A {}                      | 'open to plug-ins'
            class A implements Cloneable {}            | class A {}                                        | 'is a java.lang.Cloneable'
            class A extends ArrayList<Long> {}         | class A extends ArrayList<Byte> {}                | 'is a java.util.List<java.lang.Long>'
            class A<T> {}                              | class A<T extends Number> {}                      | 'declared <T> class'
            class A {}                                 | class A { public A(int n) {} }                    | 'constructor ()'
            class A { public void f() {} }             | class A {}                                        | 'method void f()'
            class A { protected void f() {} }          | class A { void f() {} }                           | 'method protected void f()'
            class A { public void f() {} }             | class A { protected void f() {} }                 | 'method void f()'
            class A { public void f() {} }             | class A { public static void f() {} }             | 'method void f()'
            class A { public void f() {} }             | class A { public final void f() {} }              | 'overridable f()'
            interface A { int f(); }                   | interface A { long f(); }                         | 'method int f()'
            interface A { void f(int n); }             | interface A { void f(long n); }                   | 'method void f(int)'
            interface A { void f(int... n); }          | interface A { void f(int[] n); }                  | 'method void f(int...)'
            interface A { List<Long> f(); }            | interface A { List<Byte> f(); }                   | 'method java.util.List<java.lang.Long> f()'
            interface A { void f(); }                  | interface A { void f() throws Exception; }        | 'method void f()'
            interface A {}                             | interface A { void f(); }                         | others must supply f()
            interface A {}                             | interface A extends Runnable {}                   | others must supply run()
            interface A { default void f() {} }        | interface A { void f(); }                         | others must supply f()
            abstract class A {}                        | abstract class A { protected abstract int f(); }  | others must supply f()
            class A { public int n; }                  | class A {}                                        | 'field int n'
            class A { public int n; }                  | class A { public final int n = 1; }               | 'field int n'
            interface A { int N = 1; }                 | interface A { int N = 2; }                        | N = 1'
            enum A { X, Y }                            | enum A { X }                                      | A Y'
            record A(int a) {}                         | record A(int a, int b) { public A(int a) { this(a, 0); } } | 'components (int a)'
            record A(int a, int b) {}                  | record A(int b, int a) {}                         | 'components (int a, int b)'
            @interface A {}                            | @interface A { int n(); }                         | others must supply n()
            @interface A { int n() default 1; }        | @interface A { int n() default 2; }               | 'default n() 1'
            @interface A {}                            | @Target(ElementType.FIELD) @interface A {}        | 'targets (any)'
            @interface A {}                            | @Retention(RetentionPolicy.SOURCE) @interface A {} | 'retained CLASS'
            """);

    static final List<Change> HARMLESS = table("""
            class A {}                                 | class A implements Cloneable { public int n; public void f() {} } |
            class A { void f() {} private int n; }     | class A {}                                        |
            final class A {}                           | class A {}                                        |
            class A {}                                 | @Deprecated class A {}                            |
            class A { public void f() {} }             | class A extends B {} class B { public void f() {} } |
            class A { public int hashCode() { return 1; } } | class A {}                                   |
            interface A {}                             | interface A { default void f() {} }               |
            interface A { void f(); }                  | interface A { default void f() {} }               |
            interface A { void f(int n); }             | interface A { void f(int m) throws IllegalStateException; } |
            @ProviderType interface A {}               | @ProviderType interface A { void f(); }           |
            enum A { X }                               | enum A { X, Y }                                   |
            @interface A {}                            | @interface A { int n() default 1; }               |
            """);

    private static List<String> found;

    record Change(String before, String after, String complaint) {
        String packageName() {
            return "org.calderon.p" + Integer.toHexString((before + after).hashCode());
        }

        @Override
        public String toString() {
            return before + " becomes " + after;
        }
    }

    @BeforeAll
    static void compare(@TempDir Path folder) throws IOException {
        found = Breaks.between(
                release(folder.resolve("before"), "1.0.0", Change::before, "public void f() {}")
                        .recorded(),
                release(folder.resolve("after"), "1.1.0", Change::after, "").promises());
    }

    @ParameterizedTest
    @FieldSource("BREAKS")
    void aBreakIsFound(Change change) {
        assertThat(about(change.packageName())).anyMatch(line -> line.contains(change.complaint()));
    }

    @ParameterizedTest
    @FieldSource("HARMLESS")
    void aCompatibleChangeIsAllowed(Change change) {
        assertThat(about(change.packageName())).isEmpty();
    }

    @Test
    void theEmbeddingJarCountsToo() {
        assertThat(about(Jars.EMBEDDING)).contains("type org.calderon.embedding.A: no longer 'method void f()'");
    }

    private static List<String> about(String packageName) {
        return found.stream().filter(line -> line.contains(packageName)).toList();
    }

    private static ToyRelease release(Path folder, String version, Function<Change, String> side, String embedded)
            throws IOException {
        Map<String, String> sources = new HashMap<>();
        for (List<Change> changes : List.of(BREAKS, HARMLESS)) {
            changes.forEach(change -> sources.put(change.packageName(), source(side.apply(change))));
        }
        String exports = sources.keySet().stream()
                .map(name -> name + ";version=" + version)
                .collect(Collectors.joining(","));
        sources.put(Jars.EMBEDDING, "public class A { " + embedded + " }");
        return ToyRelease.build(folder, exports, sources);
    }

    /** The table leaves out the word {@code public} before A, and has {@code hidden} where it is not wanted. */
    private static String source(String declaration) {
        return declaration.startsWith("hidden ") ? declaration.substring("hidden ".length()) : "public " + declaration;
    }

    private static List<Change> table(String rows) {
        return rows.lines()
                .map(row -> row.split("\\|", -1))
                .map(cells -> new Change(cells[0].strip(), cells[1].strip(), cells[2].strip()))
                .toList();
    }
}
