package org.calderon.shell;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.felix.gogo.runtime.CommandNotFoundException;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.command.Function;
import org.calderon.api.InputException;
import org.calderon.api.Spelling;
import org.calderon.cli.session.Commands;
import org.calderon.cli.session.Interrupt;
import org.jline.utils.OSUtils;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** One Gogo session with Calderon's commands. */
final class Shell {
    static final List<String> OWN = List.of("start", "jobs", "wait", "cancel", "echo", "grep", "help", "exit", "quit");

    private static final int FAILED = 1;
    private static final int BAD_INPUT = 2;
    private static final String HELP = """

            In the shell, leave out the word 'calderon'. It also has:
              COMMAND &        Run a command in the background; so does 'start COMMAND'.
              jobs             List the background runs and their progress.
              wait [N...]      Wait for some of them, or all.
              cancel [N...]    Stop some of them, or all, and save the last iterate.
              echo, grep       Print words; filter lines, as in 'lb | grep model'.
              felix:help       List Gogo's commands, such as lb, headers and scr:list.
              exit             Cancel the background runs and leave.""";

    private final Commands commands;
    private final Prompt prompt;
    private final DeployWatcher watcher;
    private final Jobs jobs;
    private final List<String> names = new ArrayList<>();
    private final AtomicInteger worstStatus = new AtomicInteger();
    private volatile boolean interrupted;
    private volatile boolean leaving;

    private interface Action {
        void run(List<String> arguments) throws IOException, InterruptedException;
    }

    Shell(Commands commands, Prompt prompt, DeployWatcher watcher) {
        this.commands = commands;
        this.prompt = prompt;
        this.watcher = watcher;
        this.jobs = new Jobs(commands, prompt);
    }

    /** Takes lines to the end. For a script the exit status is the highest that any command had. */
    int run(CommandProcessor gogo) throws IOException {
        // Commands get no input, so that none can swallow the rest of a script.
        try (CommandSession session = gogo.createSession(
                InputStream.nullInputStream(), unclosable(FileDescriptor.out), unclosable(FileDescriptor.err))) {
            define(session);
            while (!leaving) {
                Optional<String> line = prompt.read();
                if (line.isEmpty()) {
                    break;
                }
                execute(session, line.get());
            }
            if (!leaving && !prompt.interactive()) {
                execute(session, "wait");
            }
        } finally {
            finishJobs();
        }
        return prompt.interactive() ? 0 : Math.max(worstStatus.get(), jobs.worstStatus());
    }

    private void define(CommandSession session) {
        for (String name : commands.following(List.of())) {
            define(
                    session,
                    name,
                    arguments -> calderon(
                            Stream.concat(Stream.of(name), arguments.stream()).toList()));
        }
        define(session, "calderon", this::calderon);
        define(session, "start", jobs::start);
        define(session, "jobs", arguments -> jobs.list().forEach(System.out::println));
        define(session, "wait", numbers -> jobs.await(numbers, () -> interrupted));
        define(session, "cancel", jobs::cancel);
        define(session, "echo", words -> System.out.println(String.join(" ", words)));
        define(session, "grep", Shell::grep);
        define(session, "help", this::help);
        define(session, "exit", arguments -> leaving = true);
        define(session, "quit", arguments -> leaving = true);
    }

    private void define(CommandSession session, String name, Action action) {
        names.add(name);
        // Gogo looks for a command under this name. A variable called "echo" would turn its tracing on.
        session.put("*:" + name, (Function) (unused, arguments) -> {
            action.run(arguments.stream().map(String::valueOf).toList());
            return null;
        });
    }

    private void execute(CommandSession session, String line) {
        interrupted = false;
        try (Interrupt interrupt = Interrupt.listen(() -> interrupted = true)) {
            watcher.look();
            Object value = session.execute(new GogoQuoting(names, OSUtils.IS_WINDOWS).apply(line));
            if (value != null) {
                System.out.println(session.format(value, Converter.INSPECT));
            }
            if (interrupt.caught() && !prompt.interactive()) {
                leaving = true;
                fail(FAILED, "interrupted; the rest of the input was not read.");
            }
        } catch (CommandNotFoundException e) {
            String fix = Spelling.nearest(e.getCommand(), names)
                    .map(name -> "Did you mean '" + name + "'?")
                    .orElse("See 'help'.");
            fail(BAD_INPUT, "there is no command '" + e.getCommand() + "'. " + fix);
        } catch (Exception e) {
            LoggerFactory.getLogger(Shell.class).debug("{} failed", line, e);
            fail(
                    BAD_INPUT,
                    e instanceof InputException
                            ? e.getMessage()
                            : line.strip() + ": " + Objects.requireNonNullElse(e.getMessage(), e.toString()));
        }
    }

    private void calderon(List<String> words) {
        boolean terminal = prompt.interactive() && Boolean.getBoolean("calderon.terminal");
        int status = commands.execute(words, writer(System.out), writer(System.err), terminal, () -> interrupted);
        worstStatus.accumulateAndGet(status, Math::max);
    }

    private void help(List<String> words) {
        boolean general = words.isEmpty() || OWN.contains(words.get(0));
        calderon(Stream.concat(general ? Stream.empty() : words.stream(), Stream.of("--help"))
                .toList());
        if (general) {
            System.out.println(HELP);
        }
    }

    private void finishJobs() {
        jobs.cancel(List.of());
        try {
            jobs.await(List.of(), () -> false);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void fail(int status, @Nullable String message) {
        System.err.println("calderon: " + message);
        worstStatus.accumulateAndGet(status, Math::max);
    }

    private static void grep(List<String> words) {
        new BufferedReader(new InputStreamReader(System.in, Charset.defaultCharset()))
                .lines()
                .filter(Pattern.compile(String.join(" ", words)).asPredicate())
                .forEach(System.out::println);
    }

    private static PrintWriter writer(PrintStream stream) {
        return new PrintWriter(stream, true, Charset.defaultCharset());
    }

    /** Gogo points System.out at the session's streams, so those must lead to the descriptors themselves. */
    private static OutputStream unclosable(FileDescriptor descriptor) {
        return new FileOutputStream(descriptor) {
            @Override
            public void close() {}
        };
    }
}
