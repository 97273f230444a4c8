package org.calderon.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.calderon.api.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaTest {
    private static double value(String text, double... point) {
        return Formula.parse(text, List.of("x", "y"), "study.toml, line 3").applyAsDouble(point);
    }

    @Test
    void followsTheRulesOfArithmetic() {
        assertThat(value("1 + exp(-8*(x^2 + (y - 0.55)^2))", 0.5, 0.55)).isCloseTo(1 + Math.exp(-2), within(1e-15));
        assertThat(value("-x^2", 3, 0)).isEqualTo(-9);
        assertThat(value("1 + 2*(r < 5.5) + max(x, y)", 3, 4)).isEqualTo(7);
        assertThat(value("x + 1 > y", 3, 4.5)).isZero();
        assertThat(value("1.0E-4", 0, 0)).isEqualTo(1e-4);
    }

    @Test
    void readsFortranExponentsAndNamesADecimalComma() {
        assertThat(value("1.5D-1 * X + 2.d0", 10, 0)).isEqualTo(3.5);
        assertThatThrownBy(() -> value("0,5 * x", 0, 0)).hasMessageContaining("decimal comma");
    }

    @Test
    void refusesWhatIsTooLongOrTooDeep() {
        assertThat(value("(".repeat(32) + "x" + ")".repeat(32), 3, 0)).isEqualTo(3);
        assertThatThrownBy(() -> value("(".repeat(33) + "x" + ")".repeat(33), 0, 0))
                .hasMessageContaining("33 levels of nesting");
        assertThatThrownBy(() -> value("x+".repeat(2000) + "x", 0, 0)).hasMessageContaining("4,001 characters");
    }

    /** A class names every other that it uses, so code that names none of these has no way out. */
    @Test
    void theCodeOfFormulasCannotReachFilesProcessesOrOtherClasses() throws Exception {
        Pattern waysOut = Pattern.compile(
                "java/(io/(?!Serializable)|nio/|net/|lang/reflect/)|javax/|forName|getenv|[gs]etProperty|loadLibrary|exit"
                        + "|java/lang/(Runtime|ProcessBuilder|ClassLoader|Thread)\\b");
        Pattern followed = Pattern.compile("(org/calderon/formula|net/objecthunter)/[\\w/$]+");
        Set<String> seen = new HashSet<>(Set.of("org/calderon/formula/Formula"));
        Deque<String> waiting = new ArrayDeque<>(seen);
        while (!waiting.isEmpty()) {
            String name = waiting.remove();
            try (InputStream in = Formula.class.getResourceAsStream("/" + name + ".class")) {
                String code = new String(Objects.requireNonNull(in, name).readAllBytes(), StandardCharsets.ISO_8859_1);
                assertThat(waysOut.matcher(code).results().map(found -> found.group()))
                        .as(name)
                        .isEmpty();
                followed.matcher(code)
                        .results()
                        .map(found -> found.group())
                        .filter(seen::add)
                        .forEach(waiting::add);
            }
        }
        assertThat(seen).contains("org/calderon/formula/CompiledFormula", "net/objecthunter/exp4j/function/Functions");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "1 +",
                "(x",
                "x)",
                "z",
                "sin()",
                "x y",
                "System.exit(1)",
                "x.getClass()",
                "${user.home}",
                "`ls`",
                "x = 1",
                "x; y",
                "\"a\"",
                "1/x",
                "log(-1)"
            })
    void badFormulasNameTheirPlace(String text) {
        assertThatThrownBy(() -> value(text, 0, 0))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("study.toml, line 3: ");
    }
}
