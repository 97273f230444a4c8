package org.calderon.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.calderon.testing.Checkout;

/** A third party's regularizer "spring", R(u) = ½ k |u − prior|², compiled against the distribution. */
record TestBundle(Path classes, Map<String, String> headers, String component) {
    /** A system property. If it holds a Consumer, that is given the regularizer whenever one is made or evaluated. */
    static final String PROBE = "spring.probe";

    /** A study that uses it, and takes a fraction of a second. */
    static final String STUDY = """
            format = 1
            model.use = "cem"
            electrodes.count = 8
            mesh = { size = 0.5, electrode_edges = 1 }
            truth.conductivity = "1 + 0.3*x"
            noise.peak = 0.01
            regularizer = { use = "spring", weight = 1 }
            optimizer.max_iterations = 3
            """;

    private static final String SOURCE = """
            package acme;
            import org.calderon.api.*;
            import org.calderon.api.inverse.*;
            public class Spring implements Regularizer {
                public Spring() { probe(); %s; }
                void probe() {
                    if (System.getProperties().get("%s") instanceof java.util.function.Consumer probe) probe.accept(this);
                }
                double k() { probe(); %s; }
                public Penalty on(FieldSpace space, Settings settings) {
                    return new Penalty() {
                        public double value(double[] u) {
                            double sum = 0;
                            for (int i = 0; i < u.length; i++) sum += Math.pow(u[i] - space.prior()[i], 2);
                            return k() * sum / 2;
                        }
                        public double[] gradient(double[] u) {
                            double[] g = new double[u.length];
                            java.util.Arrays.setAll(g, i -> k() * (u[i] - space.prior()[i]));
                            return g;
                        }
                    };
                }
            }
            """;

    private static final String COMPONENT = """
            <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="acme.Spring">
              <property name="name" value="spring"/>
              <service><provide interface="org.calderon.api.inverse.Regularizer"/></service>
              <implementation class="acme.Spring"/>
            </scr:component>
            """;

    /** Version 1.0.0, in which a Java statement such as {@code return 2} gives k. */
    static TestBundle compile(Path folder, String stiffness) throws IOException {
        return compile(folder, stiffness, "", "");
    }

    /** The same with a statement for the constructor, and the source of a further class, {@code acme.Extra}. */
    static TestBundle compile(Path folder, String stiffness, String construction, String extra) throws IOException {
        Path work = Files.createTempDirectory(folder, "source");
        Path source = Files.writeString(work.resolve("Spring.java"), SOURCE.formatted(construction, PROBE, stiffness));
        Path further = Files.writeString(work.resolve("Extra.java"), "package acme;\n" + extra);
        String path = Stream.of("bundles", "lib")
                .flatMap(name -> Stream.of(Checkout.installed(name).toFile().listFiles()))
                .map(File::toString)
                .collect(Collectors.joining(File.pathSeparator));
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        log,
                        log,
                        "-proc:none",
                        "-encoding",
                        "UTF-8",
                        "-cp",
                        path,
                        "-d",
                        work.toString(),
                        source.toString(),
                        further.toString());
        assertThat(status).as("%s", log).isZero();
        return new TestBundle(
                work.resolve("acme"),
                Map.of(
                        "Manifest-Version", "1.0",
                        "Bundle-ManifestVersion", "2",
                        "Bundle-SymbolicName", "acme.spring",
                        "Bundle-Version", "1.0.0",
                        "Import-Package", "org.calderon.api,org.calderon.api.inverse,org.calderon.linalg",
                        "Service-Component", "OSGI-INF/spring.xml"),
                COMPONENT);
    }

    TestBundle with(String header, String value) {
        Map<String, String> changed = new HashMap<>(headers);
        changed.put(header, value);
        return new TestBundle(classes, changed, component);
    }

    /** The same with a pattern replaced in the description of its component. */
    TestBundle describing(String pattern, String replacement) {
        return new TestBundle(classes, headers, component.replaceAll(pattern, replacement));
    }

    TestBundle importing(String clause) {
        return with("Import-Package", headers.get("Import-Package") + "," + clause);
    }

    Path write(Path jar) throws IOException {
        Manifest manifest = new Manifest();
        headers.forEach(manifest.getMainAttributes()::putValue);
        Files.createDirectories(jar.getParent());
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest);
                Stream<Path> files = Files.list(classes)) {
            out.putNextEntry(new JarEntry("OSGI-INF/spring.xml"));
            out.write(component.getBytes(StandardCharsets.UTF_8));
            for (Path file : files.toList()) {
                out.putNextEntry(new JarEntry("acme/" + file.getFileName()));
                Files.copy(file, out);
            }
        }
        return jar;
    }
}
