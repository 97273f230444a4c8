package org.calderon.cli;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import org.calderon.api.ComputationException;
import org.calderon.cli.session.Commands;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * The command {@code calderon} in the consoles of Gogo and Karaf, which find it by these properties. The scope has
 * another name, since Karaf makes a command of each scope.
 */
@Component(
        service = GogoCommand.class,
        property = {"osgi.command.scope=imaging", "osgi.command.function=calderon"})
public final class GogoCommand {
    private final Commands commands;

    @Activate
    public GogoCommand(@Reference Commands commands) {
        this.commands = commands;
    }

    /** Throws unless the command succeeds, since that is how a console's scripts learn of a failure. */
    public void calderon(String... words) throws ExecutionException {
        AtomicBoolean cancelled = new AtomicBoolean();
        PrintWriter out = new PrintWriter(System.out, true, Charset.defaultCharset());
        PrintWriter err = new PrintWriter(System.err, true, Charset.defaultCharset());
        FutureTask<Integer> command =
                new FutureTask<>(() -> commands.execute(List.of(words), out, err, false, cancelled::get));
        // The console answers Ctrl-C by interrupting this thread, which would close the files that a run is saving.
        new Thread(command, "calderon-command").start();
        while (true) {
            try {
                int status = command.get();
                if (status != Calderon.DONE) {
                    throw new ComputationException("calderon ended with status " + status);
                }
                return;
            } catch (InterruptedException e) {
                cancelled.set(true);
            }
        }
    }
}
