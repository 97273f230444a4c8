package org.calderon.model.cem;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.calderon.api.Settings;
import org.calderon.api.io.Content;
import org.calderon.api.io.DataSet;
import org.calderon.api.io.InputFile;
import org.calderon.api.model.Experiment;
import org.calderon.api.model.Setup;
import org.calderon.eit.EitData;
import org.calderon.eit.Protocol;
import org.calderon.format.matlab.MatlabReader;
import org.calderon.linalg.Vectors;
import org.calderon.testing.SharedData;
import org.calderon.testing.samples.SampleSetup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Faults are put into measured files, which must raise no alarm as they are. */
class FaultDiagnosisTest {
    private static final SampleSetup KIT4 = preset("kit4");
    private static final SampleSetup KTC = preset("ktc2023");

    @Test
    void healthyKit4FilesPassUnchanged() throws IOException {
        try (Stream<Path> files = Files.list(SharedData.path("eit/kit4"))) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".mat")).toList()) {
                passes(KIT4, read("kit4/" + file.getFileName()), read("kit4/datamat_1_0.mat"));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"1,0", "3,0", "1,2", "2,6", "4,12"})
    void healthyKtcFilesPassUnchanged(int target, int dropped) {
        EitData whole = read("ktc2023/data" + target + ".mat");
        Protocol protocol = whole.protocol();
        passes(
                KTC,
                changed(
                        whole,
                        i -> protocol.measurementOf()[i] < dropped
                                        || IntStream.range(0, dropped)
                                                .anyMatch(l ->
                                                        protocol.excitations().get(protocol.excitationOf()[i], l) != 0)
                                ? Double.NaN
                                : whole.values()[i]),
                read("ktc2023/ref.mat"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"dead", "floating", "gain"})
    void namesABadElectrodeAndLeavesItOut(String fault) {
        EitData good = read("kit4/datamat_4_1.mat");
        Random random = new Random(1);
        double[] noise = random.doubles(79, -0.3, 0.3).toArray();
        EitData data = changed(good, i -> {
            double weight = good.protocol().measurements().get(i % 16, 4);
            return weight == 0
                    ? good.values()[i]
                    : switch (fault) {
                        case "dead" -> 0;
                        case "floating" -> good.values()[i] + weight * noise[i / 16];
                        default -> 1.5 * good.values()[i];
                    };
        });
        SampleSetup setup = KIT4.withReference(read("kit4/datamat_1_0.mat"));
        assertThat(warnings(setup.withData(data)))
                .singleElement()
                .asString()
                .contains("Bad electrode 5 ", "electrodes.exclude=[5]");
        SampleSetup without = setup.with("electrodes.exclude", List.of(5)).withData(data);
        assertThat(warnings(without)).isEmpty();
        double[] kept = new CemModel().prepare(without).observe(data).values();
        assertThat(IntStream.range(0, 16).filter(i -> Double.isNaN(kept[i]))).containsExactly(3, 4);
    }

    @Test
    void noticesChannelsThatRotate() {
        EitData good = read("kit4/datamat_1_0.mat");
        EitData turned = changed(good, i -> good.values()[i / 16 * 16 + (i + i / 16) % 16]);
        assertThat(warnings(KIT4.withData(turned))).singleElement().asString().contains("patterns do not match");
    }

    @Test
    void warnsOfAnUnusedPatternUnlessItIsTheDefaultOfAStoredStudy() {
        SampleSetup measured = KIT4.withData(read("kit4/datamat_1_0.mat"));
        assertThat(warnings(measured.with("protocol.excitation", "adjacent"))).isEmpty();
        assertThat(warnings(measured.with("protocol.excitation", "opposite")))
                .singleElement()
                .asString()
                .contains("reader.excitation");
    }

    @Test
    void restoresLostSigns() {
        EitData good = read("kit4/datamat_1_0.mat");
        EitData sizes = changed(good, i -> Math.abs(good.values()[i]));
        double[] restored =
                new CemModel().prepare(KIT4.withData(sizes)).observe(sizes).values();
        assertThat(IntStream.range(0, 1264)
                        .filter(i -> restored[i] == good.values()[i])
                        .count())
                .isGreaterThan(1200);
        assertThat(IntStream.range(0, 1264).filter(i -> restored[i] == -good.values()[i]))
                .isEmpty();
    }

    private static void passes(SampleSetup tank, EitData data, EitData reference) {
        assertThat(warnings(tank.withData(data).withReference(reference)))
                .as(data.origin())
                .isEmpty();
        List<String> alone = new ArrayList<>();
        Experiment experiment = new CemModel().prepare(new Listening(tank.withData(data), alone));
        assertThat(alone).as(data.origin() + " alone").isEmpty();
        if (Arrays.stream(data.values()).anyMatch(Double::isNaN) || Arrays.equals(data.values(), reference.values())) {
            assertThat(Arrays.equals(experiment.observe(data).values(), data.values()))
                    .isTrue();
        }
    }

    private static List<String> warnings(SampleSetup setup) {
        List<String> warnings = new ArrayList<>();
        new CemModel().prepare(new Listening(setup, warnings));
        return warnings;
    }

    private record Listening(Setup setup, List<String> warnings) implements Setup {
        @Override
        public Settings settings(String table) {
            return setup.settings(table);
        }

        @Override
        public Optional<DataSet> data() {
            return setup.data();
        }

        @Override
        public Optional<DataSet> reference() {
            return setup.reference();
        }

        @Override
        public Content read(Path file) {
            return setup.read(file);
        }

        @Override
        public void note(String message) {}

        @Override
        public void warn(String message) {
            warnings.add(message);
        }
    }

    private static SampleSetup preset(String name) {
        return SampleSetup.of(Presets.load(name, "").settings())
                .with("mesh.size", 0.08)
                .with("mesh.electrode_edges", 3);
    }

    private static EitData changed(EitData data, IntToDoubleFunction value) {
        return new EitData(
                data.format(),
                data.origin(),
                data.protocol(),
                Vectors.of(data.values().length, value),
                data.settings());
    }

    private static EitData read(String name) {
        return (EitData) new MatlabReader().read(InputFile.read(SharedData.path("eit/" + name)), Settings.of(Map.of()));
    }
}
