package org.rhdflow.vectorizer;

import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.ArrayAccessExpr;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.LiteralExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import com.github.javaparser.ast.expr.VariableDeclarationExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.ReturnStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.type.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.rhdflow.vectorizer.Value.Kind;

/**
 * Walks the body of a kernel's loop. Calls are inlined, because a vector that crosses a call which the JIT compiler
 * leaves in place is allocated on the heap.
 */
final class LoopTranslator {
    private static final Value NOTHING = Value.uniform("");

    private final Sources sources;
    private final VectorCode code;
    private final Map<String, Value> locals = new HashMap<>();

    LoopTranslator(Sources sources, VectorCode code) {
        this.sources = sources;
        this.code = code;
    }

    void translate(BlockStmt loopBody) {
        locals.put("i", new Value(Kind.INDEX, "i"));
        block(loopBody);
    }

    private Value block(BlockStmt block) {
        for (Statement statement : block.getStatements()) {
            if (statement instanceof ReturnStmt exit) {
                return value(exit.getExpression().orElseThrow());
            }
            if (!statement.isExpressionStmt()) {
                throw new UnsupportedSyntax(statement, "lanes cannot branch or loop; use ?:");
            }
            effect(statement.asExpressionStmt().getExpression());
        }
        return NOTHING;
    }

    private void effect(Expression expression) {
        if (expression instanceof VariableDeclarationExpr declaration) {
            for (VariableDeclarator local : declaration.getVariables()) {
                bind(
                        local.getNameAsString(),
                        local.getType(),
                        value(local.getInitializer().orElseThrow()));
            }
        } else if (expression instanceof AssignExpr assignment
                && assignment.getTarget() instanceof ArrayAccessExpr element
                && value(element.getIndex()).kind() == Kind.INDEX) {
            Value result = value(assignment.getValue());
            Optional<BinaryExpr.Operator> compound = assignment.getOperator().toBinaryOperator();
            if (compound.isPresent()) {
                result = arithmetic(assignment, compound.get(), value(element), result);
            }
            code.store(value(element.getName()), value(element.getIndex()), result);
        } else if (expression instanceof MethodCallExpr call) {
            inline(call, arguments(call));
        } else {
            throw new UnsupportedSyntax(expression, "only array elements at i may be assigned");
        }
    }

    /** Keeps Java's widening: a double parameter that is given 1 must not divide as an int. */
    private void bind(String name, Type type, Value value) {
        boolean widen = value.isUniform() && type.asString().equals("double");
        locals.put(name, widen ? Value.uniform("((double) " + value.code() + ")") : value);
    }

    private Value value(Expression expression) {
        if (expression instanceof NameExpr name) {
            return locals.getOrDefault(name.getNameAsString(), Value.uniform(name.getNameAsString()));
        } else if (expression instanceof LiteralExpr) {
            return Value.uniform(expression.toString());
        } else if (expression instanceof EnclosedExpr enclosed) {
            return value(enclosed.getInner());
        } else if (expression instanceof FieldAccessExpr field) {
            return Value.uniform(value(field.getScope()).code() + "." + field.getName());
        } else if (expression instanceof ArrayAccessExpr element) {
            return element(element);
        } else if (expression instanceof UnaryExpr unary && unary.getOperator() == UnaryExpr.Operator.MINUS) {
            Value operand = value(unary.getExpression());
            return operand.isUniform() ? Value.uniform("(-" + operand.code() + ")") : code.unary("NEG", operand);
        } else if (expression instanceof BinaryExpr binary) {
            return binary(binary);
        } else if (expression instanceof ConditionalExpr choice
                && value(choice.getCondition()).kind() == Kind.MASK) {
            return code.choose(value(choice.getCondition()), value(choice.getThenExpr()), value(choice.getElseExpr()));
        } else if (expression instanceof MethodCallExpr call) {
            return call(call);
        }
        throw new UnsupportedSyntax(expression, "see Lanewise for what a kernel may hold");
    }

    private Value element(ArrayAccessExpr element) {
        Value array = value(element.getName());
        Value index = value(element.getIndex());
        if (index.kind() != Kind.INDEX) {
            throw new UnsupportedSyntax(element, "read a fixed element before the loop");
        }
        return code.load(array, index);
    }

    private Value binary(BinaryExpr expression) {
        Value left = value(expression.getLeft());
        Value right = value(expression.getRight());
        BinaryExpr.Operator operator = expression.getOperator();
        String unchanged = "(" + left.code() + " " + operator.asString() + " " + right.code() + ")";
        if (left.isUniform() && right.isUniform()) {
            return Value.uniform(unchanged);
        }
        if (left.kind() == Kind.INDEX || right.kind() == Kind.INDEX) {
            boolean shifts = operator == BinaryExpr.Operator.PLUS || operator == BinaryExpr.Operator.MINUS;
            if (!shifts || !right.isUniform()) {
                throw new UnsupportedSyntax(expression, "an index is i plus or minus an offset");
            }
            return new Value(Kind.INDEX, unchanged);
        }
        return arithmetic(expression, operator, left, right);
    }

    private Value arithmetic(Expression source, BinaryExpr.Operator operator, Value left, Value right) {
        return switch (operator) {
            case PLUS -> code.binary("ADD", left, right);
            case MINUS -> code.binary("SUB", left, right);
            case MULTIPLY -> code.binary("MUL", left, right);
            case DIVIDE -> code.binary("DIV", left, right);
            case LESS -> code.compare("LT", left, right);
            case LESS_EQUALS -> code.compare("LE", left, right);
            case GREATER -> code.compare("GT", left, right);
            case GREATER_EQUALS -> code.compare("GE", left, right);
            case AND -> code.logical("and", left, right);
            case OR -> code.logical("or", left, right);
            default -> throw new UnsupportedSyntax(source, "this operator has no vector form");
        };
    }

    private Value call(MethodCallExpr call) {
        List<Value> arguments = arguments(call);
        if (sources.staticMethod(call).isPresent()) {
            return inline(call, arguments);
        }
        String scope = call.getScope().map(s -> value(s).code() + ".").orElse("");
        String method = scope + call.getName();
        if (arguments.stream().allMatch(Value::isUniform)) {
            return Value.uniform(
                    arguments.stream().map(Value::code).collect(Collectors.joining(", ", method + "(", ")")));
        }
        String operator = call.getNameAsString().toUpperCase(Locale.ROOT);
        return switch (method) {
            case "Math.sqrt", "Math.abs" -> code.unary(operator, arguments.get(0));
            case "Math.min", "Math.max" -> code.binary(operator, arguments.get(0), arguments.get(1));
            default -> throw new UnsupportedSyntax(call, "this method has no vector form that gives the same bits");
        };
    }

    private Value inline(MethodCallExpr call, List<Value> arguments) {
        MethodDeclaration method = sources.staticMethod(call)
                .orElseThrow(() -> new UnsupportedSyntax(call, "only static methods of the solver can be inlined"));
        LoopTranslator callee = new LoopTranslator(sources, code);
        for (int n = 0; n < arguments.size(); n++) {
            callee.bind(
                    method.getParameter(n).getNameAsString(),
                    method.getParameter(n).getType(),
                    arguments.get(n));
        }
        return callee.block(method.getBody().orElseThrow());
    }

    private List<Value> arguments(MethodCallExpr call) {
        return call.getArguments().stream().map(this::value).toList();
    }
}
