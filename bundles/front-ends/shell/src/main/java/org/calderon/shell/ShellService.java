package org.calderon.shell;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.function.IntSupplier;
import org.apache.felix.service.command.CommandProcessor;
import org.calderon.cli.session.Commands;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** What {@code calderon shell} calls: runs a shell to its end, and returns its exit status. */
@Component(property = "calderon.shell=true")
public final class ShellService implements IntSupplier {
    private final CommandProcessor gogo;
    private final Commands commands;
    private final BundleContext context;

    @Activate
    public ShellService(@Reference CommandProcessor gogo, @Reference Commands commands, BundleContext context) {
        this.gogo = gogo;
        this.commands = commands;
        this.context = context;
    }

    @Override
    public int getAsInt() {
        Path home = Path.of(context.getProperty("calderon.home"));
        try (Prompt prompt = TerminalPrompt.open(home.resolve("history"), new Completion(commands))
                        .orElseGet(PipePrompt::new);
                DeployWatcher watcher = new DeployWatcher(context, home.resolve("deploy"), prompt::notice)) {
            if (prompt.interactive()) {
                prompt.notice("Type 'help' for the commands. Bundles in " + home.resolve("deploy")
                        + " are loaded as they change.");
            }
            return new Shell(commands, prompt, watcher).run(gogo);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
