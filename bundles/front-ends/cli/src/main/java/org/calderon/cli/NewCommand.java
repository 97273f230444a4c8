package org.calderon.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "new",
        description = "Write a Maven project with a working algorithm for you to change.",
        footerHeading = "%nExamples:%n",
        footer = {"  calderon new regularizer my-penalty", "  calderon new reader my-device"})
final class NewCommand implements Callable<Integer> {
    private final Calderon program;

    @Parameters(
            index = "0",
            paramLabel = "KIND",
            description = "model, regularizer, optimizer, marker, reader or analysis.")
    String kind = "";

    @Parameters(index = "1", paramLabel = "NAME", description = "The name of the service, and of the new folder.")
    String name = "";

    NewCommand(Calderon program) {
        this.program = program;
    }

    @Override
    public Integer call() {
        Scaffold scaffold = new Scaffold(kind, name);
        scaffold.write(program.launcher().api(), Path.of(name));
        BundleFile.Service service = new BundleFile.Service(kind, name);
        if (program.launcher().providers().containsKey(service)) {
            program.console()
                    .err()
                    .println("warning: the " + kind + " " + name
                            + " is installed already. To replace it, give yours a higher version in pom.xml.");
        }
        PrintWriter out = program.console().out();
        out.println("The " + kind + " is in " + name + "/" + scaffold.source() + ". To try it:");
        Stream.concat(
                        Stream.of("cd " + name, "mvn package", "calderon bundle install target/" + name + ".jar"),
                        scaffold.trial().stream())
                .forEach(command -> out.println("  " + command));
        return Calderon.DONE;
    }
}
