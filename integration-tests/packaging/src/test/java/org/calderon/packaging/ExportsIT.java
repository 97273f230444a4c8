package org.calderon.packaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import aQute.bnd.header.Attrs;
import aQute.bnd.header.OSGiHeader;
import aQute.bnd.osgi.Domain;
import aQute.bnd.osgi.Processor;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.PackageTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A promised package has a version and Javadoc, as has each public type, and each interface says who implements it. An
 * internal package says so in both its name and its export, and has no version.
 */
class ExportsIT {
    private static final String INTERNAL = "org.calderon.internal.";
    private static final String MARK = "@Export(attribute = \"x-internal:=true\")";

    @Test
    void exportedPackagesAreVersionedDocumentedAndAnnotated() throws IOException {
        Layers layers = new Layers();
        List<Path> sources = new ArrayList<>();
        List<String> faults = new ArrayList<>();
        for (var module : Distribution.modules().entrySet()) {
            for (var export :
                    Domain.domain(module.getValue().toFile()).getExportPackage().entrySet()) {
                String name = Processor.removeDuplicateMarker(export.getKey());
                Path folder = layers.sources(module.getKey()).resolve(name.replace('.', '/'));
                faults.addAll(faults(name, export.getValue(), Files.readString(folder.resolve("package-info.java"))));
                if (!name.startsWith(INTERNAL)) {
                    assertThat(export.getValue().getVersion()).as(name).matches("\\d+\\.\\d+\\.\\d+");
                    sources.addAll(Distribution.files(folder, ".java"));
                }
            }
        }
        assertThat(faults).isEmpty();
        assertThat(sources).isNotEmpty();
        assertThat(omissions(sources)).isEmpty();
    }

    @Test
    void aPackageThatIsHalfInternalIsFound() {
        Attrs marked = OSGiHeader.parseProperties("x-internal:=true");
        assertThat(faults(INTERNAL + "p", marked, MARK)).isEmpty();
        assertThat(faults(INTERNAL + "p", marked, "@Export"))
                .singleElement(STRING)
                .contains("needs @Export");
        assertThat(faults(INTERNAL + "p", new Attrs(), MARK))
                .singleElement(STRING)
                .contains("in its manifest");
        assertThat(faults("org.calderon.p", new Attrs(), MARK))
                .singleElement(STRING)
                .contains("move it");
        assertThat(faults("org.calderon.p", marked, "@Export"))
                .singleElement(STRING)
                .contains("move it");
        assertThat(faults(INTERNAL + "p", marked, MARK + "@Version(\"1.0.0\")"))
                .singleElement(STRING)
                .contains("remove its @Version");
    }

    @Test
    void eachOmissionIsFound(@TempDir Path folder) throws IOException {
        assertThat(omissions(List.of(
                        Files.writeString(folder.resolve("package-info.java"), "package p;"),
                        Files.writeString(folder.resolve("A.java"), "/** A. */ public interface A { class B {} }"),
                        Files.writeString(folder.resolve("C.java"), "class C { public interface D {} }"))))
                .containsExactlyInAnyOrder(
                        "p has no Javadoc",
                        "p has no @Version",
                        "A has neither @ProviderType nor @ConsumerType",
                        "B has no Javadoc");
    }

    private static List<String> faults(String name, Attrs export, String packageInfo) {
        boolean inManifest = "true".equals(export.get("x-internal:"));
        boolean inSource = packageInfo.contains(MARK);
        if (!name.startsWith(INTERNAL)) {
            return inManifest || inSource
                    ? List.of(name + " is marked x-internal: move it below " + INTERNAL)
                    : List.of();
        }
        if (!inSource || !inManifest) {
            return List.of(name + (inSource ? " lacks x-internal in its manifest" : " needs " + MARK));
        }
        return packageInfo.contains("@Version(") ? List.of(name + " promises nothing: remove its @Version") : List.of();
    }

    private static List<String> omissions(List<Path> sources) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
            JavacTask task = (JavacTask)
                    compiler.getTask(null, files, null, null, null, files.getJavaFileObjectsFromPaths(sources));
            Inspector inspector = new Inspector(Trees.instance(task));
            for (CompilationUnitTree unit : task.parse()) {
                inspector.scan(unit, false);
            }
            return inspector.omissions;
        }
    }

    /** The argument says whether the enclosing type is an interface, whose members are public. */
    private static final class Inspector extends TreePathScanner<Void, Boolean> {
        private final List<String> omissions = new ArrayList<>();
        private final Trees trees;

        Inspector(Trees trees) {
            this.trees = trees;
        }

        @Override
        public Void visitPackage(PackageTree tree, Boolean inInterface) {
            if (getCurrentPath().getCompilationUnit().getSourceFile().getName().endsWith("package-info.java")) {
                requireJavadoc(tree.getPackageName());
                if (!tree.getAnnotations().toString().contains("@Version")) {
                    omissions.add(tree.getPackageName() + " has no @Version");
                }
            }
            return null;
        }

        @Override
        public Void visitClass(ClassTree tree, Boolean inInterface) {
            if (!inInterface && !tree.getModifiers().getFlags().contains(Modifier.PUBLIC)) {
                return null;
            }
            requireJavadoc(tree.getSimpleName());
            boolean isInterface = tree.getKind() == Tree.Kind.INTERFACE;
            if (isInterface
                    && !tree.getModifiers().getAnnotations().toString().matches(".*@(Provider|Consumer)Type.*")) {
                omissions.add(tree.getSimpleName() + " has neither @ProviderType nor @ConsumerType");
            }
            tree.getMembers().stream().filter(ClassTree.class::isInstance).forEach(member -> scan(member, isInterface));
            return null;
        }

        private void requireJavadoc(Object name) {
            String comment = trees.getDocComment(getCurrentPath());
            if (comment == null || comment.isBlank()) {
                omissions.add(name + " has no Javadoc");
            }
        }
    }
}
