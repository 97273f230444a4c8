package org.calderon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

class HelpTest {
    private static final Pattern EXAMPLE = Pattern.compile("(?m)^ .*?\\bcalderon ([^<>)\\n]+)");

    static Stream<String> commands() {
        return below(parser());
    }

    @ParameterizedTest
    @MethodSource("commands")
    void everyCommandShowsExamplesOfItselfThatParse(String command) {
        String words = command.substring("calderon".length()).strip();
        Transcript help = Transcript.of(new FakePipeline(), (words + " --help").strip());

        assertThat(help.status()).isZero();
        assertThat(help.out()).contains("Usage: " + command, "Examples:");
        List<String> examples = EXAMPLE.matcher(help.out().substring(help.out().indexOf("Examples:")))
                .results()
                .map(example -> example.group(1).strip())
                .toList();
        assertThat(examples).anyMatch(example -> example.startsWith(words));
        assertThat(examples)
                .allSatisfy(example -> assertThat(
                                parser().parseArgs(example.split(" ", -1)).unmatched())
                        .isEmpty());
    }

    private static Stream<String> below(CommandLine command) {
        return Stream.concat(
                Stream.of(command.getCommandSpec().qualifiedName()),
                command.getSubcommands().values().stream().flatMap(HelpTest::below));
    }

    private static CommandLine parser() {
        PrintWriter nowhere = new PrintWriter(new StringWriter());
        return new Calderon(
                        new FakePipeline(), (batch, progress) -> List.of(), new Console(nowhere, nowhere, false), "1")
                .parser("");
    }
}
