package org.rhdflow.pipeline.formula;

import com.ezylang.evalex.Expression;
import com.ezylang.evalex.config.ExpressionConfiguration;
import com.ezylang.evalex.config.FunctionDictionaryIfc;
import com.ezylang.evalex.config.MapBasedOperatorDictionary;
import com.ezylang.evalex.data.EvaluationValue;
import com.ezylang.evalex.functions.AbstractFunction;
import com.ezylang.evalex.functions.FunctionIfc;
import com.ezylang.evalex.operators.OperatorIfc;
import com.ezylang.evalex.parser.Token;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rhdflow.pipeline.message.Names;

/**
 * Our operators and functions, as EvalEx's parser needs them described. EvalEx's own, and its
 * evaluator on BigDecimals, are not used.
 */
final class Grammar {
    /** Signs bind like {@code ^}, to the right: so -x^2 is -(x^2), 2^3^2 is 512, and 2^-1 parses. */
    private static final int POWER = 7;

    private static final Map<String, Operator> FUNCTIONS = functions();

    static final ExpressionConfiguration CONFIGURATION = ExpressionConfiguration.builder()
            .operatorDictionary(operators())
            .functionDictionary(new AnyFunction())
            .arraysAllowed(false)
            .structuresAllowed(false)
            .implicitMultiplicationAllowed(false)
            .zoneId(ZoneOffset.UTC) // The default loads the time-zone database.
            .build();

    private Grammar() {}

    /** The function of a name, which is refused if there is none. */
    static Operator function(String name) {
        Operator function = FUNCTIONS.get(Names.normalise(name));
        if (function == null) {
            throw Names.unknown("function", name, FUNCTIONS.keySet());
        }
        return function;
    }

    /** The operator of a prefix or infix token. */
    static Operator operator(Token token) {
        return ((Symbol) token.getOperatorDefinition()).operator();
    }

    private static Map<String, Operator> functions() {
        Map<String, Operator> functions = new LinkedHashMap<>();
        for (Operator operator : Operator.values()) {
            if (Character.isLetter(operator.spelling().charAt(0))) {
                functions.put(operator.spelling(), operator);
            }
        }
        functions.put("ln", Operator.LOG);
        functions.put("pow", Operator.POWER);
        return functions;
    }

    private static MapBasedOperatorDictionary operators() {
        List<List<Operator>> loosestFirst = List.of(
                List.of(Operator.OR),
                List.of(Operator.AND),
                List.of(Operator.EQUAL, Operator.UNEQUAL),
                List.of(Operator.LESS, Operator.AT_MOST, Operator.GREATER, Operator.AT_LEAST),
                List.of(Operator.ADD, Operator.SUBTRACT),
                List.of(Operator.MULTIPLY, Operator.DIVIDE),
                List.of(Operator.POWER, Operator.NEGATE, Operator.NOT));
        MapBasedOperatorDictionary dictionary = new MapBasedOperatorDictionary();
        for (int level = 1; level <= POWER; level++) {
            for (Operator operator : loosestFirst.get(level - 1)) {
                Symbol symbol = new Symbol(operator, level, operator.arity() == 1);
                dictionary.addOperator(operator.spelling(), symbol);
            }
        }
        dictionary.addOperator("+", new Symbol(Operator.ADD, POWER, true));
        Map.of("or", "||", "and", "&&", "=", "==", "**", "^")
                .forEach((alias, usual) -> dictionary.addOperator(alias, dictionary.getInfixOperator(usual)));
        return dictionary;
    }

    private record Symbol(Operator operator, int precedence, boolean isPrefix) implements OperatorIfc {
        @Override
        public int getPrecedence() {
            return precedence;
        }

        @Override
        public int getPrecedence(ExpressionConfiguration configuration) {
            return precedence;
        }

        @Override
        public boolean isLeftAssociative() {
            return precedence != POWER;
        }

        @Override
        public boolean isPostfix() {
            return false;
        }

        @Override
        public boolean isInfix() {
            return !isPrefix;
        }

        @Override
        public boolean isOperandLazy() {
            return false;
        }

        @Override
        public EvaluationValue evaluate(Expression expression, Token token, EvaluationValue... operands) {
            throw new UnsupportedOperationException("only parsed");
        }
    }

    /** Lets any call parse, so that a wrong name or number of arguments gets our own message. */
    private static final class AnyFunction extends AbstractFunction implements FunctionDictionaryIfc {
        @Override
        public FunctionIfc getFunction(String name) {
            return this;
        }

        @Override
        public boolean hasVarArgs() {
            return true;
        }

        @Override
        public void addFunction(String name, FunctionIfc function) {
            throw new UnsupportedOperationException("every name is a function already");
        }

        @Override
        public EvaluationValue evaluate(Expression expression, Token token, EvaluationValue... arguments) {
            throw new UnsupportedOperationException("only parsed");
        }
    }
}
