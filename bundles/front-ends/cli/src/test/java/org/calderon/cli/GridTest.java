package org.calderon.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.calderon.pipeline.Request.Assignment;
import org.junit.jupiter.api.Test;

class GridTest {
    @Test
    void onlyCommasOutsideBracketsAndQuotesSeparateValues() {
        assertThat(Grid.parse("a.b=[1,2], max(x,y),\"p,q\",3,3"))
                .extracting(Assignment::value)
                .containsExactly("[1,2]", "max(x,y)", "\"p,q\"", "3");
    }

    @Test
    void aMissingKeyOrValueIsRefused() {
        for (String text : List.of("a.b", "=1,2", "a.b=", "a.b=1,")) {
            assertThatThrownBy(() -> Grid.parse(text)).hasMessageStartingWith("--grid " + text + ": ");
        }
    }
}
