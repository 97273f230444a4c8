package org.calderon.shell;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.calderon.api.InputException;
import org.calderon.cli.session.Commands;

/** The commands that run in the background, numbered from 1. */
final class Jobs {
    private static final long POLL_MILLISECONDS = 100;

    private final Commands commands;
    private final Prompt prompt;
    private final List<Job> jobs = new CopyOnWriteArrayList<>();

    Jobs(Commands commands, Prompt prompt) {
        this.commands = commands;
        this.prompt = prompt;
    }

    void start(List<String> words) {
        if (words.isEmpty()) {
            throw new InputException("start", "no command was given", "Give one, as in 'start run tank.toml'");
        }
        Job job = new Job(jobs.size() + 1, words);
        jobs.add(job);
        prompt.notice("[" + job.number + "] started  " + String.join(" ", words));
        job.thread.start();
    }

    /** One line for each job, with the latest progress of those that still run. */
    List<String> list() {
        return jobs.stream()
                .map(job -> job.status.isPresent()
                        ? job.title()
                        : job.title()
                                + job.log()
                                        .reduce((earlier, later) -> later)
                                        .map(line -> "  | " + line.strip())
                                        .orElse(""))
                .toList();
    }

    /** Waits for the jobs of some numbers, or for all if none is given. It gives up waiting once told to. */
    void await(List<String> numbers, BooleanSupplier impatient) throws InterruptedException {
        for (Job job : select(numbers)) {
            while (job.thread.isAlive() && !impatient.getAsBoolean()) {
                job.thread.join(POLL_MILLISECONDS);
            }
        }
    }

    /** Asks the jobs of some numbers, or all, to save their last iterate and end. */
    void cancel(List<String> numbers) {
        select(numbers).stream().filter(job -> job.status.isEmpty()).forEach(job -> job.cancelled = true);
    }

    /** The highest exit status of the jobs that were not cancelled. */
    int worstStatus() {
        return jobs.stream()
                .filter(job -> !job.cancelled)
                .mapToInt(job -> job.status.orElse(0))
                .max()
                .orElse(0);
    }

    private List<Job> select(List<String> numbers) {
        return numbers.isEmpty() ? jobs : numbers.stream().map(this::numbered).toList();
    }

    private Job numbered(String number) {
        return jobs.stream()
                .filter(job -> number.equals(Integer.toString(job.number)))
                .findFirst()
                .orElseThrow(() ->
                        new InputException("job " + number, "there is no such job", "Give a number that 'jobs' shows"));
    }

    private final class Job {
        private final int number;
        private final List<String> words;
        private final Thread thread;
        private final StringWriter err = new StringWriter();
        private volatile boolean cancelled;
        private volatile OptionalInt status = OptionalInt.empty();

        Job(int number, List<String> words) {
            this.number = number;
            this.words = words;
            this.thread = new Thread(this::run, "calderon-job-" + number);
        }

        private void run() {
            StringWriter out = new StringWriter();
            status = OptionalInt.of(
                    commands.execute(words, new PrintWriter(out), new PrintWriter(err), false, () -> cancelled));
            log().filter(line -> line.matches("(calderon|warning|note): .*"))
                    .forEach(line -> prompt.notice("[" + number + "] " + line));
            prompt.outcome((title() + "\n" + out).stripTrailing());
        }

        private Stream<String> log() {
            return err.toString().lines();
        }

        private String title() {
            String state =
                    status.isEmpty() ? "running" : status.getAsInt() == 0 ? "done" : cancelled ? "cancelled" : "failed";
            return "[" + number + "] " + state + "  " + String.join(" ", words);
        }
    }
}
