package org.rhdflow.pipeline.plot;

import java.util.List;
import java.util.Map;
import org.rhdflow.pipeline.formula.Numbers;
import org.rhdflow.pipeline.message.BadInputException;
import org.rhdflow.pipeline.message.Names;
import org.rhdflow.pipeline.plot.figure.Lettering;
import org.rhdflow.pipeline.settings.Setting;
import org.rhdflow.pipeline.settings.Settings;
import org.rhdflow.pipeline.table.TableSpec;

/** The names of columns, as a setting lists them and as a picture shows them. */
final class ColumnNames {
    private static final Map<String, String> SYMBOLS = Map.of(
            "rho", "ρ", "lorentz", "Lorentz factor", "gamma", "Γ", "alpha", "α", "l1", "L₁", "l2", "L₂", "linf", "L∞");

    private ColumnNames() {}

    /**
     * The columns that a setting lists. Commas separate names that hold blanks.
     *
     * @throws BadInputException if the table lacks one
     */
    static List<String> listed(Settings settings, Setting setting, TableSpec table) {
        return settings.read(setting, text -> {
            List<String> names = Numbers.split(text, ",").stream()
                    .flatMap(part -> (table.has(part) ? List.of(part) : Numbers.split(part, " ")).stream())
                    .filter(name -> !name.isEmpty())
                    .map(Names::normalise)
                    .distinct()
                    .toList();
            for (String name : names) {
                if (!table.has(name)) {
                    throw Names.unknown("column", name, table.names());
                }
            }
            return names;
        });
    }

    /** The usual symbol of a column, or else its name. */
    static String symbol(String name) {
        return Lettering.typeset(SYMBOLS.getOrDefault(name, name), name);
    }
}
