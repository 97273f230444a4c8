package org.calderon.formula;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.objecthunter.exp4j.operator.Operator;
import net.objecthunter.exp4j.shuntingyard.ShuntingYard;
import net.objecthunter.exp4j.tokenizer.Token;
import net.objecthunter.exp4j.tokenizer.UnknownFunctionOrVariableException;
import org.calderon.api.InputException;
import org.calderon.api.Limit;
import org.calderon.linalg.Vectors;
import org.calderon.mesh.Mesh;

/**
 * A number as a function of position. A formula knows the coordinates, {@code r} (the distance from the origin), {@code
 * pi}, {@code e}, arithmetic with {@code ^}, the usual functions, and comparisons that give 1 or 0. It can only compute.
 * It is safe to share between threads.
 */
public final class Formula implements ToDoubleFunction<double[]> {
    private static final Pattern FORTRAN_EXPONENT = Pattern.compile("(?<=[\\d.])d(?=[+-]?\\d)");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("\\d,\\d");
    private static final Map<String, net.objecthunter.exp4j.function.Function> FUNCTIONS = Stream.of(
                    binary("min", Math::min),
                    binary("max", Math::max),
                    binary("atan2", Math::atan2),
                    binary("hypot", Math::hypot))
            .collect(Collectors.toUnmodifiableMap(function -> function.getName(), function -> function));
    private static final Map<String, Operator> COMPARISONS = Stream.of(
                    comparison("<", (a, b) -> a < b ? 1 : 0),
                    comparison("<=", (a, b) -> a <= b ? 1 : 0),
                    comparison(">", (a, b) -> a > b ? 1 : 0),
                    comparison(">=", (a, b) -> a >= b ? 1 : 0))
            .collect(Collectors.toUnmodifiableMap(Operator::getSymbol, operator -> operator));

    private final CompiledFormula program;
    private final String text;
    private final String place;

    private Formula(CompiledFormula program, String text, String place) {
        this.program = program;
        this.text = text;
        this.place = place;
    }

    /**
     * Parses {@code text}.
     *
     * @param axes the names of the coordinates
     * @param place where the user wrote it, for errors
     */
    public static Formula parse(String text, List<String> axes, String place) {
        String fix = "Use " + String.join(", ", axes)
                + ", r, numbers, + - * / ^ < >, and functions such as exp, sin and max";
        Limit.FORMULA_LENGTH.check(text.length(), place, "Shorten it");
        int depth = 0;
        for (int k = 0; k < text.length(); k++) {
            depth += "([{".indexOf(text.charAt(k)) >= 0 ? 1 : ")]}".indexOf(text.charAt(k)) >= 0 ? -1 : 0;
            Limit.NESTING.check(depth, place, "Write the formula with fewer brackets");
        }
        String plain = FORTRAN_EXPONENT
                .matcher(text.toLowerCase(Locale.ROOT).replace('−', '-'))
                .replaceAll("e");
        try {
            Set<String> names = new HashSet<>(axes);
            names.add(CompiledFormula.RADIUS);
            names.addAll(CompiledFormula.CONSTANTS.keySet());
            Token[] tokens = ShuntingYard.convertToRPN(plain, FUNCTIONS, COMPARISONS, names, false);
            return new Formula(new CompiledFormula(tokens, axes), text, place);
        } catch (UnknownFunctionOrVariableException e) {
            throw new InputException(
                    place, "the formula \"" + text + "\" has the unknown name " + e.getToken(), fix, e);
        } catch (RuntimeException e) {
            // The parser reports malformed text through several unrelated exception types.
            throw new InputException(
                    place,
                    "the formula \"" + text + "\" is incomplete or malformed",
                    DECIMAL_COMMA.matcher(text).find() ? "If a number has a decimal comma, write a point. " + fix : fix,
                    e);
        }
    }

    /**
     * The value at a point.
     *
     * @throws InputException if it is not a finite number
     */
    @Override
    public double applyAsDouble(double[] point) {
        double value;
        try {
            value = program.at(point);
        } catch (ArithmeticException e) {
            value = Double.NaN;
        }
        if (!Double.isFinite(value)) {
            throw new InputException(
                    place,
                    "the formula \"" + text + "\" has no finite value at " + Arrays.toString(point),
                    "Make it finite everywhere in the body");
        }
        return value;
    }

    /** The values at the nodes of a mesh. */
    public double[] at(Mesh mesh) {
        return Vectors.of(mesh.nodeCount(), node -> applyAsDouble(mesh.point(node)));
    }

    private static net.objecthunter.exp4j.function.Function binary(String name, DoubleBinaryOperator function) {
        return new net.objecthunter.exp4j.function.Function(name, 2) {
            @Override
            public double apply(double... arguments) {
                return function.applyAsDouble(arguments[0], arguments[1]);
            }
        };
    }

    private static Operator comparison(String symbol, DoubleBinaryOperator test) {
        return new Operator(symbol, 2, true, Operator.PRECEDENCE_ADDITION - 1) {
            @Override
            public double apply(double... operands) {
                return test.applyAsDouble(operands[0], operands[1]);
            }
        };
    }
}
