package org.calderon.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Asks a real bash what the script offers, with the variables that Tab would set. */
class CompletionIT {
    private static final Path BASH = Path.of("/bin/bash");

    private static final String TAB = """
            source completion.bash
            COMP_LINE=$1 COMP_POINT=${#1} COMP_WORDBREAKS=' ='
            read -ra COMP_WORDS <<<"$1"
            [[ $1 == *' ' ]] && COMP_WORDS+=('')
            COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
            registered=($(complete -p calderon))
            "${registered[${#registered[@]} - 2]}"
            echo "${COMPREPLY[*]}"
            """;

    @TempDir
    static Path folder;

    @BeforeAll
    static void writeTheScript() throws IOException {
        assumeTrue(Files.isExecutable(BASH), "there is no bash");
        String script =
                WarmTerminal.RUNTIME.calderon("completion", "bash").succeeded().out();
        Files.writeString(folder.resolve("completion.bash"), script);
        Files.writeString(folder.resolve("tank.toml"), "");
    }

    @ParameterizedTest
    @CsvSource({
        "calderon inv, invert",
        "calderon bundle unp, unpin",
        "calderon invert a.mat --ref, --reference",
        "calderon run ta, tank.toml",
        "calderon run a.toml --set adapt.lev, adapt.levels=",
        "calderon run a.toml --set regularizer.use=h, h1 h2",
        "calderon run a.toml --set unknown.scale=, linear log",
        "calderon services gau, gauss-newton",
        "calderon feature remove wa, waves",
        "calderon new re, reader regularizer"
    })
    void offers(String line, String expected) {
        Outcome tab = new Terminal(folder).run(BASH, "-c", TAB, "bash", line).succeeded();

        assertThat(tab.out().strip()).isEqualTo(expected);
    }
}
