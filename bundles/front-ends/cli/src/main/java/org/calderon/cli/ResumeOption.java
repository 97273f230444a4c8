package org.calderon.cli;

import picocli.CommandLine.Option;

/** The option {@code --resume}. */
final class ResumeOption {
    @Option(
            names = "--resume",
            description = "Go on from the checkpoint of a run of the same command that was stopped or killed.")
    boolean given;
}
