package org.calderon.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BundleFileTest {
    private static final String COMPONENT = """
            <scr:component xmlns:scr='http://www.osgi.org/xmlns/scr/v1.3.0'>
              <!-- <property name="name" value="remark"/> -->
              %s
              <service><provide interface='org.calderon.api.inverse.Regularizer'/></service>
            </scr:component>
            """;
    private static final Map<String, String> FILES = Map.of(
            "OSGI-INF/stale.xml", COMPONENT.formatted("<property name='name' value='stale'/>"),
            "parts/a.xml", COMPONENT.formatted("<property value='a' name='name'/>"),
            "parts/b.xml", COMPONENT.formatted("<properties entry='b.properties'/>"),
            "b.properties", "name = b",
            "torn.xml", "<component");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                          | ''
            parts/a.xml                 | regularizer a
            "parts/b.xml", /parts/a.xml | regularizer b, regularizer a
            parts/a.xml, parts/*.xml    | regularizer a, regularizer b
            """)
    void theServicesAreThoseThatTheHeaderNames(String header, String services) throws IOException {
        assertThat(read("Service-Component", header).offers().split(", ", -1))
                .containsExactlyInAnyOrder(services.split(", ", -1));
    }

    @Test
    void aDescriptionThatIsMissingOrDamagedIsNamed() {
        assertThatThrownBy(() -> read("Service-Component", "absent.xml")).hasMessageContaining("names absent.xml");
        assertThatThrownBy(() -> read("Service-Component", "torn.xml")).hasMessageContaining("torn.xml is not valid");
    }

    @Test
    void internalImportsAreFoundAmongOthers() throws IOException {
        assertThat(read("Import-Package", "org.calderon.api;version=\"[1,2)\",a;org.calderon.internal.b;x=\"c,d\"")
                        .internals())
                .containsExactly("org.calderon.internal.b");
    }

    private BundleFile read(String header, String value) throws IOException {
        Manifest manifest = new Manifest();
        Map.of("Manifest-Version", "1.0", "Bundle-SymbolicName", "acme", header, value)
                .forEach(manifest.getMainAttributes()::putValue);
        Path jar = folder.resolve("acme.jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
            for (Map.Entry<String, String> file : FILES.entrySet()) {
                out.putNextEntry(new JarEntry(file.getKey()));
                out.write(file.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return BundleFile.read(jar, "acme.jar");
    }
}
