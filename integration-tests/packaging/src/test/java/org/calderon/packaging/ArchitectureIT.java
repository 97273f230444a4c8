package org.calderon.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import aQute.bnd.osgi.Domain;
import aQute.bnd.osgi.Jar;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.framework.Constants;

/** Holds the bundles' manifests, which bnd derives from their byte code, to the layers. */
class ArchitectureIT {
    private final Layers layers = new Layers();
    private final Map<String, Path> jars = Distribution.modules();
    private final Map<String, Domain> manifests = new LinkedHashMap<>();

    ArchitectureIT() throws IOException {
        for (var jar : jars.entrySet()) {
            manifests.put(jar.getKey(), Domain.domain(jar.getValue().toFile()));
        }
    }

    @Test
    void everyModuleIsShipped() {
        assertThat(jars.keySet()).containsExactlyInAnyOrderElementsOf(layers.modules());
    }

    @Test
    void importsFollowTheLayers() {
        List<String> forbidden = new ArrayList<>();
        manifests.forEach((importer, imports) -> manifests.forEach((exporter, exports) -> {
            for (String name : exports.getExportPackage().keySet()) {
                if (!importer.equals(exporter)
                        && imports.getImportPackage().containsKey(name)
                        && !layers.mayImport(importer, exporter)) {
                    forbidden.add(importer + " imports " + name);
                }
            }
        }));
        assertThat(forbidden).isEmpty();
    }

    @Test
    void algorithmsAndEdgesExportNothingAndThePipelineOnlyItsInterface() {
        manifests.forEach((module, manifest) -> {
            if (layers.isPlugIn(module)) {
                assertThat(manifest.getExportPackage().keySet()).as(module).isEmpty();
            }
        });
        assertThat(manifests.get("pipeline").getExportPackage().keyList())
                .containsOnly("org.calderon.pipeline", "org.calderon.pipeline.batch", "org.calderon.internal.host");
    }

    @Test
    void noBundleReachesAnotherExceptByImport() throws IOException {
        List<String> classes = new ArrayList<>();
        for (var module : jars.entrySet()) {
            Domain manifest = manifests.get(module.getKey());
            assertThat(manifest.get(Constants.REQUIRE_BUNDLE))
                    .as(module.getKey())
                    .isNull();
            assertThat(manifest.get(Constants.DYNAMICIMPORT_PACKAGE))
                    .as(module.getKey())
                    .isNull();
            try (Jar jar = new Jar(module.getValue().toFile())) {
                jar.getResources().keySet().stream()
                        .filter(entry -> entry.matches("org/calderon/.*\\.class"))
                        .forEach(classes::add);
            }
        }
        assertThat(classes).isNotEmpty().doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @CsvSource({
        "linalg,mesh",
        "fem,api",
        "api,text",
        "text,pipeline",
        "optimizer-ncg,model-cem",
        "report,pipeline",
        "pipeline,regularizer-tv",
        "pipeline,cli",
        "inversion,regularizer-h1",
        "model-cem,inversion",
        "cli,fem",
        "cli,eit"
    })
    void theRulesForbid(String importer, String exporter) {
        assertThat(layers.mayImport(importer, exporter)).isFalse();
    }
}
