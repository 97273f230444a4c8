package org.calderon.cli;

import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.ToIntFunction;
import org.calderon.api.ComputationException;
import org.calderon.cli.session.Commands;
import org.calderon.internal.host.Host;
import org.calderon.pipeline.Pipeline;
import org.calderon.pipeline.batch.Batches;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** What the launcher calls: takes the program's arguments and returns its exit status. The shell calls it too. */
@Component(property = "calderon.main=true")
public final class CommandLineService implements ToIntFunction<String[]>, Commands {
    private final Pipeline pipeline;
    private final Batches batches;
    private final String version;
    private final Host host;
    private final Optional<LauncherServices> launcher;

    @Activate
    public CommandLineService(@Reference Pipeline pipeline, @Reference Batches batches, BundleContext context) {
        this.pipeline = pipeline;
        this.batches = batches;
        this.host = new Host(context);
        this.launcher = LauncherServices.of(context);
        this.version = context.getBundle().getVersion().toString();
    }

    @Override
    public int applyAsInt(String[] arguments) {
        // The launch script says whether standard error is a terminal. System.console() looks at the other two streams,
        // and on some versions of Java exists even when they are redirected.
        Console console = new Console(writer(System.out), writer(System.err), Boolean.getBoolean("calderon.terminal"));
        return new Calderon(pipeline, batches, console, version, launcher, Optional.empty()).execute(arguments);
    }

    @Override
    public int execute(
            List<String> words, PrintWriter out, PrintWriter err, boolean terminal, BooleanSupplier cancelled) {
        Calderon program = new Calderon(
                pipeline, batches, new Console(out, err, terminal), version, launcher, Optional.of(cancelled));
        AtomicInteger status = new AtomicInteger(Calderon.DONE);
        try {
            host.supervise(() -> status.set(program.execute(words.toArray(String[]::new))), cancelled);
        } catch (ComputationException aborted) {
            // A command that came to its end has reported this itself.
            if (status.get() == Calderon.DONE) {
                int failed = Failures.report(aborted, program.debug, err);
                err.flush();
                return failed;
            }
        }
        return status.get();
    }

    @Override
    public List<String> following(List<String> words) {
        PrintWriter nowhere = new PrintWriter(new StringWriter());
        Calderon program = new Calderon(
                pipeline, batches, new Console(nowhere, nowhere, false), version, launcher, Optional.empty());
        return Completions.after(words, program.parser(""), program);
    }

    private static PrintWriter writer(PrintStream stream) {
        return new PrintWriter(stream, true, Charset.defaultCharset());
    }
}
