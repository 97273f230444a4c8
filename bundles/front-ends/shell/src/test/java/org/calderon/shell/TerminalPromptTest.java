package org.calderon.shell;

import static org.assertj.core.api.Assertions.assertThat;

import org.jline.terminal.Terminal;
import org.jline.terminal.spi.TerminalProvider;
import org.junit.jupiter.api.Test;

class TerminalPromptTest {
    /** JLine's provider "exec" serves on Windows only under Cygwin and MSYS. */
    @Test
    void windowsGetsANativeProviderWhoseLibraryIsShipped() {
        assertThat(TerminalPrompt.builder(true).getProviders(null, new IllegalStateException()))
                .extracting(TerminalProvider::name)
                .containsExactly("jni", "exec");
        assertThat(Terminal.class.getResource("/org/jline/nativ/Windows/x86_64/jlinenative.dll"))
                .isNotNull();
    }

    @Test
    void otherSystemsNeedNoNativeCode() {
        assertThat(TerminalPrompt.builder(false).getProviders(null, new IllegalStateException()))
                .extracting(TerminalProvider::name)
                .containsExactly("exec");
    }
}
