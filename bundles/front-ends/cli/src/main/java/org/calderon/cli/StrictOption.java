package org.calderon.cli;

import picocli.CommandLine.Option;

/** The option that makes a poor verdict a failure. */
final class StrictOption {
    @Option(names = "--strict", description = "Exit with status 1 if a verdict is poor. The result is still written.")
    boolean given;
}
