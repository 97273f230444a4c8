package org.calderon.formula;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import net.objecthunter.exp4j.function.Function;
import net.objecthunter.exp4j.operator.Operator;
import net.objecthunter.exp4j.tokenizer.FunctionToken;
import net.objecthunter.exp4j.tokenizer.NumberToken;
import net.objecthunter.exp4j.tokenizer.OperatorToken;
import net.objecthunter.exp4j.tokenizer.Token;
import net.objecthunter.exp4j.tokenizer.VariableToken;
import org.calderon.linalg.Vectors;

/** A parsed formula as steps on a stack. Names are looked up once, which makes it several times quicker than exp4j's own. */
final class CompiledFormula {
    static final String RADIUS = "r";
    static final Map<String, Double> CONSTANTS = Map.of("pi", Math.PI, "π", Math.PI, "e", Math.E);

    private final Step[] steps;
    private final int depth;

    /** Leaves one value at {@code stack[at]}, where its first operand was. */
    private interface Operation {
        double apply(double[] stack, int at, double[] point);
    }

    private record Step(int at, Operation operation) {}

    /**
     * Takes tokens in reverse Polish order.
     *
     * @throws IllegalArgumentException if an operator or operand is missing
     */
    CompiledFormula(Token[] tokens, List<String> axes) {
        steps = new Step[tokens.length];
        int height = 0;
        int highest = 0;
        for (int k = 0; k < tokens.length; k++) {
            height -= operands(tokens[k]);
            if (height < 0) {
                throw new IllegalArgumentException("an operand is missing");
            }
            steps[k] = new Step(height++, operation(tokens[k], axes));
            highest = Math.max(highest, height);
        }
        if (height != 1) {
            throw new IllegalArgumentException("an operator is missing");
        }
        depth = highest;
    }

    double at(double[] point) {
        double[] stack = new double[depth];
        for (Step step : steps) {
            stack[step.at] = step.operation.apply(stack, step.at, point);
        }
        return stack[0];
    }

    private static int operands(Token token) {
        if (token instanceof OperatorToken operator) {
            return operator.getOperator().getNumOperands();
        }
        return token instanceof FunctionToken function ? function.getFunction().getNumArguments() : 0;
    }

    private static Operation operation(Token token, List<String> axes) {
        if (token instanceof NumberToken number) {
            double value = number.getValue();
            return (stack, at, point) -> value;
        }
        if (token instanceof VariableToken variable) {
            return variable(variable.getName(), axes);
        }
        if (token instanceof OperatorToken operator) {
            return operator(operator.getOperator());
        }
        if (token instanceof FunctionToken call) {
            Function function = call.getFunction();
            return (stack, at, point) -> function.apply(Arrays.copyOfRange(stack, at, at + function.getNumArguments()));
        }
        throw new IllegalArgumentException("a bracket is not closed");
    }

    private static Operation variable(String name, List<String> axes) {
        int axis = axes.indexOf(name);
        if (axis >= 0) {
            return (stack, at, point) -> point[axis];
        }
        Double constant = CONSTANTS.get(name);
        return constant == null ? (stack, at, point) -> Vectors.norm(point) : (stack, at, point) -> constant;
    }

    private static Operation operator(Operator operator) {
        if (operator.getNumOperands() == 1) {
            return (stack, at, point) -> operator.apply(stack[at]);
        }
        return switch (operator.getSymbol()) {
            case "+" -> (stack, at, point) -> stack[at] + stack[at + 1];
            case "-" -> (stack, at, point) -> stack[at] - stack[at + 1];
            case "*" -> (stack, at, point) -> stack[at] * stack[at + 1];
            default -> (stack, at, point) -> operator.apply(stack[at], stack[at + 1]);
        };
    }
}
