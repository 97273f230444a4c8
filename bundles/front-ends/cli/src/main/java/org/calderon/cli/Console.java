package org.calderon.cli;

import java.io.PrintWriter;

/**
 * Where a command writes.
 *
 * @param out for the outcome
 * @param err for progress, notes, warnings and errors
 * @param terminal whether {@code err} is a terminal
 */
record Console(PrintWriter out, PrintWriter err, boolean terminal) {}
