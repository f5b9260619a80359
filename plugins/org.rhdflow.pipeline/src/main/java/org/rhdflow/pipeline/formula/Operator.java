package org.rhdflow.pipeline.formula;

/** What a formula can do. A condition is 1 or 0, or NaN if it compares a NaN. */
enum Operator {
    ADD("+", 2),
    SUBTRACT("-", 2),
    MULTIPLY("*", 2),
    DIVIDE("/", 2),
    POWER("^", 2),
    NEGATE("-", 1),
    LESS("<", 2),
    AT_MOST("<=", 2),
    GREATER(">", 2),
    AT_LEAST(">=", 2),
    EQUAL("==", 2),
    UNEQUAL("!=", 2),
    AND("&&", 2),
    OR("||", 2),
    NOT("!", 1),
    IF("if", 3),
    ABS("abs", 1),
    SIGN("sign", 1),
    FLOOR("floor", 1),
    CEIL("ceil", 1),
    MOD("mod", 2),
    MIN("min", 2),
    MAX("max", 2),
    SQRT("sqrt", 1),
    CBRT("cbrt", 1),
    HYPOT("hypot", 2),
    EXP("exp", 1),
    LOG("log", 1),
    LOG10("log10", 1),
    SIN("sin", 1),
    COS("cos", 1),
    TAN("tan", 1),
    ASIN("asin", 1),
    ACOS("acos", 1),
    ATAN("atan", 1),
    ATAN2("atan2", 2),
    SINH("sinh", 1),
    COSH("cosh", 1),
    TANH("tanh", 1),
    ASINH("asinh", 1),
    ACOSH("acosh", 1),
    ATANH("atanh", 1);

    private final String spelling;
    private final int arity;

    Operator(String spelling, int arity) {
        this.spelling = spelling;
        this.arity = arity;
    }

    String spelling() {
        return spelling;
    }

    int arity() {
        return arity;
    }

    boolean isOrdering() {
        return this == LESS || this == AT_MOST || this == GREATER || this == AT_LEAST;
    }

    /** The result for these arguments, of which those beyond the arity are ignored. */
    double apply(double a, double b, double c) {
        // The commonest operators stand apart so that this method is small enough to be inlined.
        return switch (this) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case NEGATE -> -a;
            case IF -> a == 0 ? c : Double.isNaN(a) ? a : b;
            default -> applyRarer(a, b);
        };
    }

    private double applyRarer(double a, double b) {
        return switch (this) {
            case POWER -> Math.pow(a, b);
            case LESS -> condition(a < b, a, b);
            case AT_MOST -> condition(a <= b, a, b);
            case GREATER -> condition(a > b, a, b);
            case AT_LEAST -> condition(a >= b, a, b);
            case EQUAL -> condition(a == b, a, b);
            case UNEQUAL -> condition(a != b, a, b);
            case AND -> a == 0 ? 0 : condition(b != 0, a, b);
            case OR -> Math.abs(a) > 0 ? 1 : condition(b != 0, a, b);
            case NOT -> condition(a == 0, a, a);
            case ABS -> Math.abs(a);
            case SIGN -> Math.signum(a);
            case FLOOR -> Math.floor(a);
            case CEIL -> Math.ceil(a);
            case MOD -> a - b * Math.floor(a / b);
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case SQRT -> Math.sqrt(a);
            case CBRT -> Math.cbrt(a);
            case HYPOT -> Math.hypot(a, b);
            case EXP -> Math.exp(a);
            case LOG -> Math.log(a);
            case LOG10 -> Math.log10(a);
            case SIN -> Math.sin(a);
            case COS -> Math.cos(a);
            case TAN -> Math.tan(a);
            case ASIN -> Math.asin(a);
            case ACOS -> Math.acos(a);
            case ATAN -> Math.atan(a);
            case ATAN2 -> Math.atan2(a, b);
            case SINH -> Math.sinh(a);
            case COSH -> Math.cosh(a);
            case TANH -> Math.tanh(a);
            case ASINH -> Math.copySign(Math.log1p(Math.abs(a) + a * a / (1 + Math.hypot(1, a))), a);
            case ACOSH -> Math.log(a + Math.sqrt(a - 1) * Math.sqrt(a + 1));
            case ATANH -> (Math.log1p(a) - Math.log1p(-a)) / 2;
            default -> throw new IllegalStateException(name());
        };
    }

    private static double condition(boolean holds, double a, double b) {
        if (Double.isNaN(a) || Double.isNaN(b)) {
            return Double.NaN;
        }
        return holds ? 1 : 0;
    }
}
