package app.backhaul.formula;

import app.backhaul.model.Ceilings;
import app.backhaul.text.BadInputException;
import app.backhaul.text.Numbers;
import com.ezylang.evalex.Expression;
import com.ezylang.evalex.config.ExpressionConfiguration;
import com.ezylang.evalex.config.MapBasedFunctionDictionary;
import com.ezylang.evalex.config.MapBasedOperatorDictionary;
import com.ezylang.evalex.functions.basic.MaxFunction;
import com.ezylang.evalex.functions.basic.MinFunction;
import com.ezylang.evalex.operators.arithmetic.InfixDivisionOperator;
import com.ezylang.evalex.operators.arithmetic.InfixMinusOperator;
import com.ezylang.evalex.operators.arithmetic.InfixMultiplicationOperator;
import com.ezylang.evalex.operators.arithmetic.InfixPlusOperator;
import com.ezylang.evalex.operators.arithmetic.PrefixMinusOperator;
import com.ezylang.evalex.operators.arithmetic.PrefixPlusOperator;
import com.ezylang.evalex.parser.ASTNode;
import com.ezylang.evalex.parser.ParseException;
import com.ezylang.evalex.parser.Token;
import com.ezylang.evalex.parser.Tokenizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Turns a formula into a function of a row of values. EvalEx only parses: its decimal arithmetic is too slow to run
 * for every provider during a drag.
 */
final class FormulaCompiler {
    private static final Pattern FOREIGN = Pattern.compile("[^\\p{L}\\p{N}_\\s.,+\\-*/()]");
    private static final String ALLOWED = "A formula can have numbers, names, + - * /, brackets, min and max.";
    private static final String NO_OPERATOR = "one of + - * / is missing between two values";
    private static final ExpressionConfiguration ARITHMETIC = arithmetic();

    private final ToIntFunction<String> slotOf;

    /** {@code slotOf} gives the place of a name in the row, and throws for an unknown one. */
    FormulaCompiler(ToIntFunction<String> slotOf) {
        this.slotOf = slotOf;
    }

    /** The function gives NaN where an input is NaN, and throws {@link ArithmeticException} on a division by zero. */
    ToDoubleFunction<double[]> compile(String formula) {
        checkOrder(formula);
        return compileInAnyOrder(formula);
    }

    /** Whether its only fault, if any, is the order of its values and operators. */
    boolean compilesInAnyOrder(String formula) {
        try {
            var unused = compileInAnyOrder(formula);
            return true;
        } catch (BadInputException e) {
            return false;
        }
    }

    /** Throws for that fault alone, and leaves any other for {@link #compile} to name. */
    static void checkOrder(String formula) {
        if (formula.length() <= Ceilings.FORMULA_LENGTH
                && !FOREIGN.matcher(formula).find()) {
            try {
                checkOrder(new Tokenizer(formula, ARITHMETIC).parse());
            } catch (ParseException | NoSuchElementException | NumberFormatException | IndexOutOfBoundsException e) {
                // Parsing meets the same fault, and explains it.
            }
        }
    }

    private ToDoubleFunction<double[]> compileInAnyOrder(String formula) {
        if (formula.length() > Ceilings.FORMULA_LENGTH) {
            throw new BadInputException("the formula has " + Numbers.whole(formula.length())
                    + " characters, and the limit is " + Numbers.whole(Ceilings.FORMULA_LENGTH) + ".");
        }
        Matcher foreign = FOREIGN.matcher(formula);
        if (foreign.find()) {
            throw new BadInputException("\"" + foreign.group() + "\" cannot be used. " + ALLOWED);
        }
        try {
            return compile(new Expression(formula, ARITHMETIC).getAbstractSyntaxTree());
        } catch (ParseException e) {
            throw new BadInputException(explain(e), e);
        } catch (NoSuchElementException | NumberFormatException | IndexOutOfBoundsException e) {
            throw new BadInputException("the formula cannot be read. " + ALLOWED, e);
        }
    }

    /** Values and operators must take turns. EvalEx only counts them, so it takes "a b +" for a sum. */
    private static void checkOrder(List<Token> tokens) {
        Deque<Boolean> isCall = new ArrayDeque<>();
        boolean afterValue = false;
        Token last = null;
        for (Token token : tokens) {
            Token.TokenType type = token.getType();
            boolean needsValue = switch (type) {
                case INFIX_OPERATOR, COMMA, BRACE_CLOSE -> true;
                default -> false;
            };
            if (last != null && afterValue && !needsValue) {
                throw new BadInputException(NO_OPERATOR + ", at \"" + last.getValue() + " " + token.getValue() + "\".");
            }
            if (needsValue && !afterValue) {
                throw noValueBeside(token);
            }
            if (type == Token.TokenType.BRACE_OPEN) {
                isCall.push(last != null && last.getType() == Token.TokenType.FUNCTION);
            } else if (type == Token.TokenType.BRACE_CLOSE) {
                isCall.poll();
            } else if (type == Token.TokenType.COMMA && !Boolean.TRUE.equals(isCall.peek())) {
                throw new BadInputException("only min and max take a list of values.");
            }
            afterValue = switch (type) {
                case NUMBER_LITERAL, VARIABLE_OR_CONSTANT, BRACE_CLOSE -> true;
                default -> false;
            };
            last = token;
        }
        if (last != null && !afterValue) {
            throw noValueBeside(last);
        }
    }

    private static BadInputException noValueBeside(Token token) {
        return new BadInputException("a value is missing beside \"" + token.getValue() + "\".");
    }

    private static String explain(ParseException e) {
        String cause = String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT);
        if (cause.contains("undefined function")) {
            return "\"" + e.getTokenString() + "\" cannot be called. " + ALLOWED;
        }
        if (cause.contains("brace")) {
            return "the brackets do not match.";
        }
        if (cause.contains("too many operands") || cause.contains("missing operator")) {
            return NO_OPERATOR + ".";
        }
        if (cause.contains("operand")) {
            return "a value is missing beside \"" + e.getTokenString() + "\".";
        }
        return "the formula cannot be read near \"" + e.getTokenString() + "\". " + ALLOWED;
    }

    private ToDoubleFunction<double[]> compile(ASTNode node) {
        String text = node.getToken().getValue();
        // A loop, as a stream takes too much stack for the deepest formula that is allowed.
        List<ToDoubleFunction<double[]>> operands = new ArrayList<>();
        for (ASTNode operand : node.getParameters()) {
            operands.add(compile(operand));
        }
        return switch (node.getToken().getType()) {
            case NUMBER_LITERAL -> {
                double number = Double.parseDouble(text);
                yield row -> number;
            }
            case VARIABLE_OR_CONSTANT -> {
                int slot = slotOf.applyAsInt(text);
                yield row -> row[slot];
            }
            case PREFIX_OPERATOR -> text.equals("-") ? row -> -operands.get(0).applyAsDouble(row) : operands.get(0);
            default -> {
                DoubleBinaryOperator operator = operator(text);
                yield operands.stream()
                        .reduce((a, b) -> row -> operator.applyAsDouble(a.applyAsDouble(row), b.applyAsDouble(row)))
                        .orElseThrow();
            }
        };
    }

    private static DoubleBinaryOperator operator(String symbol) {
        return switch (symbol.toLowerCase(Locale.ROOT)) {
            case "+" -> Double::sum;
            case "-" -> (a, b) -> a - b;
            case "*" -> (a, b) -> a * b;
            case "/" -> FormulaCompiler::divide;
            case "min" -> Math::min;
            case "max" -> Math::max;
            default -> throw new BadInputException("\"" + symbol + "\" cannot be used. " + ALLOWED);
        };
    }

    private static double divide(double a, double b) {
        if (b == 0) {
            throw new ArithmeticException("divides by zero");
        }
        return a / b;
    }

    private static ExpressionConfiguration arithmetic() {
        var operators = new MapBasedOperatorDictionary();
        operators.addOperator("+", new InfixPlusOperator());
        operators.addOperator("-", new InfixMinusOperator());
        operators.addOperator("*", new InfixMultiplicationOperator());
        operators.addOperator("/", new InfixDivisionOperator());
        operators.addOperator("+", new PrefixPlusOperator());
        operators.addOperator("-", new PrefixMinusOperator());
        var functions = new MapBasedFunctionDictionary();
        functions.addFunction("min", new MinFunction());
        functions.addFunction("max", new MaxFunction());
        return ExpressionConfiguration.builder()
                .operatorDictionary(operators)
                .functionDictionary(functions)
                .defaultConstants(Map.of())
                .arraysAllowed(false)
                .structuresAllowed(false)
                .implicitMultiplicationAllowed(false)
                .build();
    }
}
