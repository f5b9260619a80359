package org.rhdflow.pipeline.cases;

import java.util.List;
import org.rhdflow.pipeline.formula.Formula;
import org.rhdflow.pipeline.formula.Program;
import org.rhdflow.pipeline.formula.Scope;
import org.rhdflow.pipeline.message.Words;
import org.rhdflow.solver.problem.Boundary;

/** The condition of a split boundary, as a formula in x, y and t. */
final class FormulaCondition implements Boundary.Condition {
    private final String text;
    private final Program program;
    private final boolean isSteady;

    FormulaCondition(String text, Scope scope) {
        this.text = text;
        Formula formula = scope.parse(text);
        program = new Program(List.of(formula));
        isSteady = !formula.uses(FormulaFlow.T);
    }

    @Override
    public boolean holdsAt(double x, double y, double t) {
        double value = program.value(x, y, t);
        if (Double.isNaN(value)) {
            throw new IllegalArgumentException("%s gives NaN at x = %s, y = %s, t = %s".formatted(this, x, y, t));
        }
        return value != 0;
    }

    @Override
    public boolean isSteady() {
        return isSteady;
    }

    /** Its name in messages. */
    @Override
    public String toString() {
        return "the condition " + Words.quote(text);
    }
}
