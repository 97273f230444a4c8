package org.calderon.packaging.promises;

import static org.assertj.core.api.Assertions.assertThat;
import static org.calderon.packaging.promises.ToyRelease.BUNDLE;
import static org.calderon.packaging.promises.ToyRelease.LIBRARY;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Changes to exports, versions, jars and features. */
class BundleBreaksIT {
    private static final String TOY = "org.calderon.toy";
    private static final String EXPORT = TOY + ";version=1.2.0";
    private static final String TYPE = "public final class A { public int n; }";
    private static final String MATH = "org.apache.commons.math3.linear";

    private static Promises released;

    @TempDir
    Path folder;

    @BeforeAll
    static void release(@TempDir Path folder) throws IOException {
        released = ToyRelease.build(folder, EXPORT, Map.of(TOY, TYPE)).recorded();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", EXPORT + ";x-internal:=true", EXPORT + ";friend=us;mandatory:=friend"})
    void aDroppedExport(String exports) throws IOException {
        assertThat(breaks(next(exports, TYPE))).contains("package org.calderon.toy is gone");
    }

    @Test
    void aDeletedPackageWhoseExportRemains() throws IOException {
        assertThat(breaks(ToyRelease.build(folder, EXPORT, Map.of())))
                .containsExactly("type org.calderon.toy.A is gone");
    }

    @Test
    void aRemovalBehindAMajorVersion() throws IOException {
        assertThat(breaks(next(TOY + ";version=2.0.0", "public final class A {}")))
                .containsExactly(
                        "package org.calderon.toy: no longer 'version 1.2.0' but 'version 2.0.0'",
                        "type org.calderon.toy.A: no longer 'field int n'");
    }

    @Test
    void aLowerVersion() throws IOException {
        assertThat(breaks(next(TOY + ";version=1.1.0", TYPE)))
                .containsExactly("package org.calderon.toy: no longer 'version 1.2.0' but 'version 1.1.0'");
    }

    @Test
    void anAdditionNeedsAMinorVersion() throws IOException {
        ToyRelease next = next(TOY + ";version=1.2.1", "public final class A { public int n, m; }");
        assertThat(breaks(next)).singleElement().asString().endsWith("raise its @Version to 1.3.0");
        next.jar(BUNDLE, TOY, TOY + ";version=1.3.0");
        assertThat(breaks(next)).isEmpty();
    }

    @Test
    void aPackageMayMoveToAnotherBundleOfItsFeatures() throws IOException {
        ToyRelease next = next("", TYPE);
        next.jar("bundles/calderon-other.jar", "org.calderon.other", EXPORT);
        assertThat(breaks(next))
                .singleElement()
                .asString()
                .contains("package org.calderon.toy: no longer 'features core'");
        next.feature("core", "calderon-toy.jar", "calderon-other.jar", "commons-math3.jar");
        assertThat(breaks(next)).isEmpty();
    }

    @Test
    void aLibraryStaysInItsFeaturesAndInItsImportRange() throws IOException {
        ToyRelease next = next(EXPORT, TYPE);
        for (String version : List.of("3.5.0", "4.0.0")) {
            next.jar(LIBRARY, "math", MATH + ";version=" + version);
            assertThat(breaks(next)).singleElement().asString().contains(MATH + ": no longer 'version 3.6.1'");
        }
        next.jar(LIBRARY, "math", MATH + ";version=3.7.0");
        assertThat(breaks(next)).isEmpty();
        next.feature("core", "calderon-toy.jar");
        assertThat(breaks(next)).singleElement().asString().contains(MATH + ": no longer 'features core'");
        next.delete(LIBRARY);
        assertThat(breaks(next)).containsExactly("library-package " + MATH + " is gone");
    }

    @Test
    void ofTheFrameworksPackagesOnlyLibrariesArePromised() {
        Promises promises = new Promises();
        Jars.describeFramework(
                "org.slf4j;version=2.0.20,java.util;version=0.0.0.JavaSE_017,jdk.incubator.vector,org.calderon.launcher",
                promises);
        assertThat(promises.subjects()).containsExactly("library-package org.slf4j");
    }

    @Test
    void aRenamedBundleOrJar() throws IOException {
        ToyRelease next = next(EXPORT, TYPE);
        next.jar(BUNDLE, "org.calderon.game", EXPORT);
        assertThat(breaks(next)).containsExactly("bundle org.calderon.toy is gone");
        next.delete(BUNDLE);
        next.delete("api/calderon-toy.jar");
        next.jar("bundles/toy.jar", TOY, EXPORT);
        next.feature("core", "toy.jar", "commons-math3.jar");
        assertThat(breaks(next))
                .containsExactly(
                        "bundle org.calderon.toy: no longer 'file calderon-toy.jar' but 'file toy.jar'",
                        "jar api/calderon-toy.jar is gone");
    }

    @Test
    void aRenamedFeature() throws IOException {
        ToyRelease next = next(EXPORT, TYPE);
        next.feature("base", "calderon-toy.jar", "commons-math3.jar");
        assertThat(breaks(next)).isEmpty();
        next.delete("features/core.txt");
        assertThat(breaks(next)).contains("feature core is gone");
    }

    @Test
    void aNewExportMustBeListed() {
        assertThat(Exports.unintended(released, List.of(), List.of(TOY))).isEmpty();
        assertThat(Exports.unintended(released, List.of(), List.of("org.calderon.tyo")))
                .containsExactly(
                        "org.calderon.toy is a new export: make it internal, or list it in cnf/new-exports.txt",
                        "org.calderon.tyo is not exported: take it out of cnf/new-exports.txt");
    }

    @Test
    void anInternalPackageIsNotPromisedAndMayNotLeak() throws IOException {
        String internal = "org.calderon.internal.shared";
        Promises promises = ToyRelease.build(
                        folder,
                        EXPORT + "," + internal + ";x-internal:=true",
                        Map.of(TOY, "public interface A { List<" + internal + ".A> f(); }", internal, TYPE))
                .promises();
        assertThat(promises.names("package")).containsExactly(TOY);
        assertThat(Exports.leaks(promises))
                .containsExactly("org.calderon.toy.A mentions " + internal + ".A, which is not promised");
    }

    private ToyRelease next(String exports, String type) throws IOException {
        return ToyRelease.build(folder, exports, Map.of(TOY, type));
    }

    private static List<String> breaks(ToyRelease next) throws IOException {
        return Breaks.between(released, next.promises());
    }
}
