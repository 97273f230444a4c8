package org.calderon.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import org.calderon.api.InputException;
import org.calderon.api.Spelling;
import org.calderon.pipeline.ServiceDescription;
import org.calderon.pipeline.SettingDescription;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "services",
        description = "List the installed services, and the settings of a study.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  calderon services",
            "  calderon services regularizer",
            "  calderon services cem --json",
            "  calderon services --markdown > reference.md"
        })
final class ServicesCommand implements Callable<Integer> {
    /** Stands for the settings that belong to no service. */
    private static final String STUDY = "study";

    private final Calderon program;

    @Parameters(
            arity = "0..1",
            paramLabel = "NAME",
            description =
                    "Only the service of this name, or those of this kind; 'study' for the settings that belong to no service.")
    @Nullable
    String wanted;

    @Option(names = "--json", description = "Print a JSON list with one object for each service.")
    boolean json;

    @Option(names = "--markdown", description = "Print the study reference of the manual.")
    boolean markdown;

    ServicesCommand(Calderon program) {
        this.program = program;
    }

    @Override
    public Integer call() {
        if (json && markdown) {
            throw new InputException("--markdown", "it cannot go with --json", "Give only one of them");
        }
        List<ServiceDescription> installed = program.pipeline().services();
        List<ServiceDescription> services = installed.stream()
                .filter(service ->
                        matches(service.kind()) || matches(service.id().name()))
                .toList();
        if (services.isEmpty() && !matches(STUDY)) {
            throw unknown(String.valueOf(wanted), installed);
        }
        PrintWriter out = program.console().out();
        if (json && STUDY.equals(wanted)) {
            Json.print(
                    program.pipeline().settings().stream().map(Catalogue::json).toList(), out);
        } else if (json) {
            Json.print(services.stream().map(Catalogue::json).toList(), out);
        } else {
            List<SettingDescription> general =
                    matches(STUDY) ? program.pipeline().settings() : List.of();
            if (markdown) {
                Reference.print(services, general, out);
            } else {
                Catalogue.print(services, general, out);
            }
        }
        return Calderon.DONE;
    }

    private boolean matches(String name) {
        return wanted == null || wanted.equals(name);
    }

    private static InputException unknown(String word, List<ServiceDescription> installed) {
        Set<String> names = new TreeSet<>(Set.of(STUDY));
        for (ServiceDescription service : installed) {
            names.add(service.kind());
            names.add(service.id().name());
        }
        return new InputException(
                "services " + word,
                "no installed service has this name or kind",
                Spelling.nearest(word, names)
                        .map(name -> "Did you mean '" + name + "'?")
                        .orElse("Give one of " + String.join(", ", names)));
    }
}
