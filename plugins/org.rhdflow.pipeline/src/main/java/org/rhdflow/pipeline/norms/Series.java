package org.rhdflow.pipeline.norms;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.rhdflow.pipeline.cases.Case;
import org.rhdflow.pipeline.cases.CaseCells;
import org.rhdflow.pipeline.cases.CaseColumns;
import org.rhdflow.pipeline.cases.SchemeSettings;
import org.rhdflow.pipeline.formula.Numbers;
import org.rhdflow.pipeline.formula.Scope;

/** Says which cases of a table differ only in their grid. */
final class Series {
    private static final List<String> NOT_THE_PROBLEM = List.of("case", "nx", "ny");

    private final List<String> columns = new ArrayList<>();

    /**
     * Takes every column as part of the problem, except the grid and a user's own labels for it: columns
     * that no formula uses, and that follow the grid or differ in every row.
     */
    Series(List<Case> cases) {
        CaseColumns.SPEC.names().stream()
                .filter(name -> !NOT_THE_PROBLEM.contains(name))
                .forEach(columns::add);
        Set<String> used = new HashSet<>();
        cases.forEach(problem -> used.addAll(namesUsedByProblem(problem.cells())));
        for (String column : cases.get(0).cells().row().cells().keySet()) {
            if (!CaseColumns.isKnown(column)
                    && (SchemeSettings.NAMES.contains(column) || used.contains(column) || !isLabel(column, cases))) {
                columns.add(column);
            }
        }
    }

    /** What is equal for the cases of one series. */
    List<String> of(Case problem) {
        return columns.stream()
                .map(column -> sameSpelling(problem.cells().text(column)))
                .toList();
    }

    private static String sameSpelling(String text) {
        double number = Numbers.plain(text);
        return Double.isNaN(number) ? text.replace(" ", "").toLowerCase(Locale.ROOT) : Double.toString(number);
    }

    private static Set<String> namesUsedByProblem(CaseCells cells) {
        Scope grid = cells.scope("t");
        Stream.of("nx", "ny").filter(cells::has).forEach(column -> grid.parse(cells.text(column)));
        Set<String> used = new HashSet<>(cells.usedNames());
        used.addAll(SchemeSettings.namesUsedBy(cells));
        used.removeAll(grid.usedNames());
        return used;
    }

    private static boolean isLabel(String column, List<Case> cases) {
        long values = cases.stream()
                .map(problem -> problem.cells().text(column))
                .distinct()
                .count();
        long grids = cases.stream().map(Case::grid).distinct().count();
        long pairs = cases.stream()
                .map(problem -> List.of(problem.grid(), problem.cells().text(column)))
                .distinct()
                .count();
        return values == cases.size() || (pairs == values && pairs == grids);
    }
}
