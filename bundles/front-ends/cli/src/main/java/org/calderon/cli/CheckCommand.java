package org.calderon.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.calderon.pipeline.Check;
import org.calderon.pipeline.Request;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description = "Test the derivatives of a study's model and regularizer.",
        footerHeading = "%nExamples:%n",
        footer = {"  calderon check examples/tank.toml", "  calderon check examples/tank.toml --set regularizer.use=h1"
        })
final class CheckCommand implements Callable<Integer> {
    private final Calderon program;

    @Parameters(paramLabel = "STUDY.toml", description = "The study.")
    Path study = Path.of("");

    @Mixin
    final Overrides overrides = new Overrides();

    CheckCommand(Calderon program) {
        this.program = program;
    }

    @Override
    public Integer call() {
        Request request = new Request(Optional.of(study), overrides.assignments(), Optional.empty());
        List<Check> checks =
                program.showingProgress(progress -> program.pipeline().check(request, progress));
        Table table = new Table();
        for (Check check : checks) {
            table.row(check.passed() ? "passed" : "FAILED", check.subject(), check.test(), check.finding());
        }
        table.print(program.console().out());
        return checks.stream().allMatch(Check::passed) ? Calderon.DONE : Calderon.FAILED;
    }
}
