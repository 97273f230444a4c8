package org.calderon.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.calderon.api.InputException;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "completion",
        description = "Print a script with which a shell completes commands, options and settings.",
        footerHeading = "%nExamples:%n",
        footer = {"  source <(calderon completion bash)", "  calderon completion zsh > ~/.calderon-completion.zsh"})
final class CompletionCommand implements Callable<Integer> {
    static final List<String> SHELLS = List.of("bash", "zsh");

    /** The commands that take a name which is known before they are typed. */
    private static final List<String> NAMING =
            List.of("services", "new", "completion", "bundle pin", "bundle unpin", "feature install", "feature remove");

    /** Bundles choose the names of their services and settings, and a shell must not take one for code. */
    private static final Pattern HARMLESS = Pattern.compile("[\\w.=-]+");

    private final Calderon program;

    @Parameters(paramLabel = "SHELL", description = "bash or zsh.")
    String shell = "";

    CompletionCommand(Calderon program) {
        this.program = program;
    }

    @Override
    public Integer call() throws IOException {
        if (!SHELLS.contains(shell)) {
            throw new InputException("SHELL", "there is no completion for '" + shell + "'", "Give bash or zsh");
        }
        String names = NAMING.stream()
                .map(command ->
                        "    *\" " + command + " \") words='" + words(Completions.names(command, program)) + "' ;;")
                .collect(Collectors.joining("\n"));
        List<String> settings = Stream.concat(
                        Completions.settings(program.pipeline()), Completions.choices(program.pipeline()))
                .toList();
        // One script serves both shells: it turns on zsh's emulation of bash's completion.
        PrintWriter out = program.console().out();
        out.print(AutoComplete.bash("calderon", program.parser("")));
        out.print(template()
                .replace("__names__", names)
                .replace("__keys__", words(settings.stream().filter(word -> word.endsWith("="))))
                .replace("__values__", words(settings.stream().filter(word -> !word.endsWith("=")))));
        return Calderon.DONE;
    }

    private static String words(Stream<String> words) {
        return words.filter(HARMLESS.asMatchPredicate()).distinct().sorted().collect(Collectors.joining(" "));
    }

    private static String template() throws IOException {
        try (InputStream in = Objects.requireNonNull(CompletionCommand.class.getResourceAsStream("completion.bash"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
