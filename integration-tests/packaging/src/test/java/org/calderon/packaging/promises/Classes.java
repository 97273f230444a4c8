package org.calderon.packaging.promises;

import com.sun.source.util.JavacTask;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Class files as the compiler sees them on Java 17, whichever JDK runs the test. No class is loaded. */
final class Classes implements AutoCloseable {
    private final JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    private final StandardJavaFileManager files = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8);
    private final List<String> options;
    private final JavacTask task;

    Classes(Collection<Path> classPath) {
        String path = classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
        options = List.of("--release", "17", "-proc:none", "-classpath", path);
        task = (JavacTask) compiler.getTask(null, files, null, options, null, null);
    }

    Elements elements() {
        return task.getElements();
    }

    Types types() {
        return task.getTypes();
    }

    TypeElement type(String canonicalName) {
        return Objects.requireNonNull(elements().getTypeElement(canonicalName), canonicalName);
    }

    /** Compiles sources against these classes. */
    void compile(Collection<Path> sources, Path output) throws IOException {
        StringWriter log = new StringWriter();
        files.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, List.of(Files.createDirectories(output)));
        if (!compiler.getTask(log, files, null, options, null, files.getJavaFileObjectsFromPaths(sources))
                .call()) {
            throw new AssertionError(log.toString());
        }
    }

    @Override
    public void close() throws IOException {
        files.close();
    }
}
