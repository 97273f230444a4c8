package org.calderon.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinesTest {
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            run a.toml --set x.y=[1,2]  => run 'a.toml' '--set' 'x.y=[1,2]'
            run "my study.toml" $out    => run 'my study.toml' $out
            run "$a b" x.y="[{a, b}]"   => run "$a b" 'x.y=[{a, b}]'
            run "d'hiver"               => run 'd'\\''hiver'
            run a.toml &                => start 'run' 'a.toml'
            headers 1 | run 1.10; lb 2  => headers 1 | run '1.10'; lb 2
            run a#1 # a remark          => run 'a#1'
            """)
    void onlyThePlainArgumentsOfOurCommandsAreQuoted(String typed, String expected) {
        assertThat(Lines.forGogo(typed, List.of("run", "start"))).isEqualTo(expected);
    }
}
