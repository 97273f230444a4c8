package org.calderon.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import org.calderon.testing.Checkout;
import org.junit.jupiter.api.Test;

class ReferenceIT {
    @Test
    void theStudyReferenceIsWhatTheServicesDeclare() {
        String generated = WarmTerminal.RUNTIME
                .calderon("services", "--markdown")
                .succeeded()
                .out();

        assertThat(generated).contains("## regularizer tv", "| `adapt.levels` | `0` | integer, 0 to ");
        assertThat(Checkout.path("docs/reference.md"))
                .as("docs/reference.md. If it is stale, regenerate it with no bundles of your own:%n"
                        + "  CALDERON_HOME=target/no-home ./calderon services --markdown > docs/reference.md%n")
                .usingCharset(StandardCharsets.UTF_8)
                .hasContent(generated);
    }
}
