package org.calderon.cli;

import java.util.concurrent.Callable;
import org.calderon.api.InputException;
import picocli.CommandLine.Command;

@Command(
        name = "shell",
        description = "Keep Calderon running, and take commands from the terminal or a pipe.",
        footerHeading = "%nExamples:%n",
        footer = {"  calderon shell", "  calderon shell < commands.txt"})
final class ShellCommand implements Callable<Integer> {
    private final Calderon program;

    ShellCommand(Calderon program) {
        this.program = program;
    }

    @Override
    public Integer call() {
        if (program.inShell()) {
            throw new InputException("shell", "this is the shell already", "Type 'help' for its commands");
        }
        return program.launcher().shell();
    }
}
