package org.calderon.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.felix.gogo.runtime.CommandProcessorImpl;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GogoQuotingTest {
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            run a.toml --set x.y=[1,2]  => run 'a.toml' '--set' 'x.y=[1,2]'
            run "my study.toml" $out    => run 'my study.toml' $out
            run "$a b" x.y="[{a, b}]"   => run "$a b" 'x.y=[{a, b}]'
            run "d'hiver"               => run 'd'\\''hiver'
            run a.toml &                => start run 'a.toml'
            run a; run b&               => run 'a'; start run 'b'
            lb &                        => lb &
            headers 1 | run 1.10; lb 2  => headers 1 | run '1.10'; lb 2
            run a#1 # a remark          => run 'a#1'
            """)
    void onlyThePlainArgumentsOfOurCommandsAreQuoted(String typed, String expected) {
        assertThat(new GogoQuoting(List.of("run", "start"), false).apply(typed)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            false => run C:\\data\\tank.mat                  => C:\\data\\tank.mat
            false => run "C:\\my data\\new\\" -q             => C:\\my data\\new\\,-q
            false => run --out=C:\\out\\ -q                  => --out=C:\\out\\,-q
            false => run data.file=\\\\server\\users\\t.mat  => data.file=\\\\server\\users\\t.mat
            false => run ..\\data\\_u0041.mat                => ..\\data\\_u0041.mat
            false => run $folder\\tank.mat                   => home\\tank.mat
            false => run my\\ tank\\(2\\).mat a\\\\b \\$5    => my tank(2).mat,a\\b,$5
            false => run "say \\"a\\"" 'a\\ b' "d'hiver"     => say "a",a\\ b,d'hiver
            true  => run out\\ data\\#1\\[a].mat             => out\\,data\\#1\\[a].mat
            """)
    void gogoHandsOverWhatWasMeant(boolean windows, String typed, String arguments) throws Exception {
        CommandProcessorImpl gogo = new CommandProcessorImpl();
        OutputStream nowhere = OutputStream.nullOutputStream();
        try (CommandSession session = gogo.createSession(InputStream.nullInputStream(), nowhere, nowhere)) {
            session.put("folder", "home");
            session.put("*:run", (Function)
                    (unused, given) -> given.stream().map(String::valueOf).collect(Collectors.joining(",")));

            assertThat(session.execute(new GogoQuoting(List.of("run"), windows).apply(typed)))
                    .isEqualTo(arguments);
        } finally {
            gogo.stop();
        }
    }
}
