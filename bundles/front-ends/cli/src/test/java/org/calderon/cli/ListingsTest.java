package org.calderon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.calderon.api.result.ServiceId;
import org.calderon.pipeline.ServiceDescription;
import org.calderon.pipeline.SettingDescription;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ListingsTest {
    private final FakePipeline pipeline = new FakePipeline();

    @BeforeEach
    void install() {
        SettingDescription width = new SettingDescription(
                "model",
                "width",
                SettingDescription.Type.NUMBER,
                false,
                Optional.of(0.025),
                OptionalDouble.of(0),
                OptionalDouble.of(1),
                List.of(),
                "m",
                "Of an electrode.");
        SettingDescription shape = new SettingDescription(
                "mesh",
                "shape",
                SettingDescription.Type.TEXT,
                false,
                Optional.of("disc"),
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                List.of("disc", "box"),
                "",
                "The outline.");
        pipeline.services = List.of(
                new ServiceDescription("model", new ServiceId("cem", "a.cem", "1.0.0"), "Electrodes.", List.of(width)),
                new ServiceDescription("regularizer", new ServiceId("tv", "a.tv", "2.0.0"), "Edges.", List.of()));
        pipeline.settings = List.of(shape);
        pipeline.facts = new TreeMap<>(Map.of("electrodes", 16, "groups", List.of("\"é\"", "b")));
    }

    @Test
    void servicesShowDefaultsRangesAndUnits() {
        assertThat(Transcript.of(pipeline, "services").out())
                .containsSubsequence(
                        "model cem  (a.cem 1.0.0)",
                        "model.width = 0.025  (number, 0 to 1, in m)",
                        "Of an electrode.",
                        "regularizer tv",
                        "mesh.shape = \"disc\"  (disc | box)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"tv", "regularizer"})
    void servicesAreChosenByNameOrKind(String word) {
        assertThat(Transcript.of(pipeline, "services " + word).out())
                .contains("a.tv")
                .doesNotContain("cem", "mesh");
    }

    @Test
    void servicesAsJson() {
        assertThat(Transcript.of(pipeline, "services --json").out()).isEqualToIgnoringWhitespace("""
                [{"kind": "model", "name": "cem", "bundle": "a.cem", "version": "1.0.0", "summary": "Electrodes.",
                  "settings": [{"table": "model", "key": "width", "type": "number", "list": false, "default": 0.025,
                                "min": 0.0, "max": 1.0, "choices": [], "unit": "m", "help": "Of an electrode."}]},
                 {"kind": "regularizer", "name": "tv", "bundle": "a.tv", "version": "2.0.0", "summary": "Edges.",
                  "settings": []}]
                """);
    }

    @Test
    void inspectAlignsTheFacts() {
        assertThat(Transcript.of(pipeline, "inspect a.mat").out().lines())
                .containsExactly("format      tank data", "electrodes  16", "groups      \"é\", b");
    }

    @Test
    void inspectAsJsonIsAscii() {
        assertThat(Transcript.of(pipeline, "inspect a.mat --json").out()).isEqualToIgnoringWhitespace("""
                {"format": "tank data", "electrodes": 16, "groups": ["\\"\\u00E9\\"", "b"]}
                """);
    }
}
