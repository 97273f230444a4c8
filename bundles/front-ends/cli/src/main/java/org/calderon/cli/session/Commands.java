package org.calderon.cli.session;

import java.io.PrintWriter;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The commands of {@code calderon}. Several may run at once.
 *
 * @deprecated It joins Calderon's shell to its command line. Call the service {@code org.calderon.pipeline.Pipeline},
 *     or the {@code ToIntFunction<String[]>} with the property {@code calderon.main=true}.
 */
@Deprecated
@ProviderType
public interface Commands {
    /**
     * Runs a command such as {@code run tank.toml}, and returns its exit status.
     *
     * @param terminal whether {@code err} is a terminal on which progress may be redrawn
     * @param cancelled asked after every iteration; once it is true, a run saves its last iterate and ends
     */
    int execute(List<String> words, PrintWriter out, PrintWriter err, boolean terminal, BooleanSupplier cancelled);

    /** What may come after some words, besides the names of files. After none, that is the commands. */
    List<String> following(List<String> words);
}
