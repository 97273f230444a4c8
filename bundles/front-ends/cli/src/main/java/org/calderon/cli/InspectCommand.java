package org.calderon.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import org.calderon.api.Messages;
import org.calderon.api.io.Content;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "inspect",
        description = "Show what a data file, a mesh, a stored result or a batch holds.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  calderon inspect data.mat",
            "  calderon inspect frames.mat --set reader.variable=voltages",
            "  calderon inspect tank.msh --json",
            "  calderon inspect tank-result"
        })
final class InspectCommand implements Callable<Integer> {
    private final Calderon program;

    @Parameters(
            paramLabel = "FILE",
            description = "A data or mesh file, a folder of frames, or that of a result or a batch.")
    Path file = Path.of("");

    @Option(names = "--json", description = "Print one JSON object.")
    boolean json;

    @Mixin
    final Overrides overrides = new Overrides();

    InspectCommand(Calderon program) {
        this.program = program;
    }

    @Override
    public Integer call() {
        Set<String> remarks = new LinkedHashSet<>();
        Content content = program.pipeline().inspect(file, overrides.assignments(), new Messages() {
            @Override
            public void note(String message) {
                remarks.add(message + ".");
            }

            @Override
            public void warn(String message) {
                note(message);
            }
        });
        Map<String, Object> facts = new LinkedHashMap<>();
        facts.put("format", content.format());
        facts.putAll(content.facts());
        if (!remarks.isEmpty()) {
            facts.merge("remarks", String.join(" ", remarks), (own, more) -> own + " " + more);
        }
        PrintWriter out = program.console().out();
        if (json) {
            Json.print(facts, out);
        } else {
            Table table = new Table();
            facts.forEach((key, value) -> table.row(key, Values.plain(value)));
            table.print(out);
        }
        return Calderon.DONE;
    }
}
