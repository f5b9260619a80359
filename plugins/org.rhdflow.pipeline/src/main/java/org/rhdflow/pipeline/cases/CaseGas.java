package org.rhdflow.pipeline.cases;

import java.util.Optional;
import java.util.stream.Stream;
import org.rhdflow.pipeline.message.BadInputException;
import org.rhdflow.pipeline.operation.Monitor;
import org.rhdflow.pipeline.settings.Choices;
import org.rhdflow.pipeline.settings.Setting;
import org.rhdflow.solver.problem.EquationOfState;
import org.rhdflow.solver.problem.GammaLaw;
import org.rhdflow.solver.problem.RelativisticGas;

/**
 * The gas of a case, from its cells {@code eos} and {@code gamma}. In release 1, {@code eos} was free for a parameter
 * of the user's own. So it chooses the gas only where it is a word that no formula uses.
 */
public final class CaseGas {
    public static final String COLUMN = "eos";

    private static final String IDEAL = "ideal";

    /** Case Setup's setting, and the meaning of the column. */
    public static final Setting SETTING = new Setting(
            COLUMN,
            "",
            Stream.concat(Stream.of(IDEAL), Choices.of(RelativisticGas.class).stream())
                    .toList(),
            "The gas. The ideal one, which is the default, uses gamma. In the others the adiabatic index falls from"
                    + " 5/3 to 4/3 as the gas heats.");

    private CaseGas() {}

    static EquationOfState parse(CaseCells cells) {
        String name = LaterColumns.isSet(cells, COLUMN) ? cells.read(COLUMN, SETTING::spell) : IDEAL;
        if (!name.equals(IDEAL)) {
            if (cells.has("gamma")) {
                cells.number("gamma");
            }
            return Choices.constant(RelativisticGas.class, name);
        }
        double gamma = cells.number("gamma");
        return cells.blaming("gamma", () -> new GammaLaw(gamma));
    }

    /** The proper spelling of a text that names a gas. */
    public static Optional<String> named(String text) {
        try {
            return Optional.of(SETTING.spell(text));
        } catch (BadInputException noGas) {
            return Optional.empty();
        }
    }

    /** The word for a gas in the column. */
    public static String nameOf(EquationOfState gas) {
        return gas instanceof GammaLaw ? IDEAL : gas.toString();
    }

    /** Warns of cells that seem to choose the gas, but do not. */
    static void lint(Case problem, Monitor monitor) {
        CaseCells cells = problem.cells();
        LaterColumns.lintChoice(cells, SETTING, "gas", CaseGas::named, monitor);
        if (problem.gas() instanceof RelativisticGas gas && cells.has("gamma")) {
            if (cells.usedNames().contains("gamma")) {
                monitor.warn("%s: its formulas use gamma = %s, but the %s gas has no one adiabatic index"
                        .formatted(problem, cells.text("gamma"), gas));
            } else if (!cells.isPresets("gamma") && Math.abs(cells.number("gamma") - 5.0 / 3) > 1e-3) {
                monitor.warn(cells.place("gamma") + " has no effect, since the gas is " + gas);
            }
        }
    }
}
