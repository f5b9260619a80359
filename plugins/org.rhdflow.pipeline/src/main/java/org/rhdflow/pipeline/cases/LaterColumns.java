package org.rhdflow.pipeline.cases;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.rhdflow.pipeline.field.FieldLayout;
import org.rhdflow.pipeline.field.Geometries;
import org.rhdflow.pipeline.message.BadInputException;
import org.rhdflow.pipeline.message.Names;
import org.rhdflow.pipeline.message.Words;
import org.rhdflow.pipeline.operation.Monitor;
import org.rhdflow.pipeline.settings.Setting;
import org.rhdflow.pipeline.table.Column;
import org.rhdflow.pipeline.table.TableSpec;

/**
 * The columns of a case that came after release 1. Their names were free then, so a column that a formula of release 1
 * uses stays a parameter. A table has them only where they can be needed, after the user's own.
 */
public final class LaterColumns {
    /** Those with fixed names, in their order. Each is also a setting of Case Setup. The tracers follow them. */
    public static final List<Setting> SETTINGS = Stream.of(
                    List.of(CaseGas.SETTING, CaseGeometry.SETTING), CaseSource.SETTINGS, CaseRefinement.SETTINGS)
            .flatMap(List::stream)
            .toList();

    private static final List<String> NAMES =
            SETTINGS.stream().map(Setting::name).toList();

    private LaterColumns() {}

    /** Whether a name, in lower case, is one of them. */
    public static boolean includes(String name) {
        return NAMES.contains(name) || FieldLayout.isTracer(name);
    }

    /** Those among some names, once each and in their order. */
    public static List<String> among(Stream<String> names) {
        return names.filter(LaterColumns::includes)
                .distinct()
                .sorted(Comparator.comparingInt(
                                (String name) -> NAMES.contains(name) ? NAMES.indexOf(name) : NAMES.size())
                        .thenComparing(Comparator.naturalOrder()))
                .toList();
    }

    /** Those that any of some cases fills, be it from its preset. */
    public static List<String> filledIn(List<Case> cases) {
        return among(cases.stream().flatMap(problem -> problem.cells().all().keySet().stream()));
    }

    /** Whether a table's rows may name presets that fill columns which it lacks. Case Setup writes those out. */
    public static boolean dependOnRows(TableSpec cases) {
        return cases.has("preset") && !CaseColumns.SPEC.names().stream().allMatch(cases::has);
    }

    /** A table with those of some columns that it lacks. One that it has keeps its place and type. */
    public static TableSpec appendTo(TableSpec table, List<String> names) {
        Stream<Column> added = names.stream().filter(name -> !table.has(name)).map(name -> switch (name) {
            case CaseRefinement.LEVELS -> Column.integer(name);
            case CaseRefinement.THRESHOLD -> Column.number(name);
            default -> Column.text(name);
        });
        return new TableSpec(Stream.concat(table.columns().stream(), added).toList());
    }

    /** Whether a cell is filled, and has its later meaning. */
    public static boolean isSet(CaseCells cells, String column) {
        return cells.has(column) && !isParameter(cells, column);
    }

    /** Whether a cell of the row is a parameter, as it was in release 1. A word that we know is none. */
    public static boolean isParameter(CaseCells cells, String column) {
        if (column.equals(CaseGas.COLUMN) || column.equals(Geometries.COLUMN)) {
            String text = cells.text(column);
            boolean isWord = column.equals(CaseGas.COLUMN)
                    ? CaseGas.named(text).isPresent()
                    : Geometries.named(text).isPresent();
            return !text.isEmpty() && !isWord && (isUsed(cells, column) || isNumber(cells, text));
        }
        return !cells.row().text(column).isEmpty() && isUsed(cells, column);
    }

    private static boolean isUsed(CaseCells cells, String column) {
        return CaseSynonyms.isUsed(
                column, cells, name -> CaseColumns.SPEC.has(name) || SchemeSettings.NAMES.contains(name));
    }

    private static boolean isNumber(CaseCells cells, String text) {
        try {
            // In a scope of its own, so that the names in it do not count as used.
            cells.scope("t").number(text);
            return true;
        } catch (BadInputException noNumber) {
            return false;
        }
    }

    /** The later column that one of the user's own was probably meant to be. */
    static Optional<String> meant(String column) {
        if (column.matches("tracers?\\d*")) {
            return Optional.of("tracer_NAME");
        }
        return Names.nearest(column, NAMES)
                .filter(name -> name.length() > 3
                        && (Names.slips(column, name) == 1 || (column.length() > 5 && name.startsWith(column))));
    }

    /** Warns of cells that look as if they had their later meaning, but have not. */
    static void lint(Case problem, Monitor monitor) {
        CaseCells cells = problem.cells();
        for (String column : among(cells.row().cells().keySet().stream())) {
            if (!column.equals(CaseGas.COLUMN) && isParameter(cells, column) && isUsed(cells, column)) {
                monitor.warn(("column %s is used in a formula or a definition, so it is a parameter and has no"
                                + " other effect; if it is meant to have one, give the formula a column of another"
                                + " name")
                        .formatted(Words.quote(column)));
            }
        }
        CaseGas.lint(problem, monitor);
        CaseGeometry.lint(problem, monitor);
        CaseSource.lint(problem, monitor);
        CaseRefinement.lint(problem, monitor);
    }

    /**
     * Warns of a number in a column that chooses by a word, and of such a word in a column of another name.
     *
     * @param setting the column, whose first choice is its default
     * @param subject what it chooses, in messages
     * @param named the choice that a text names
     */
    static void lintChoice(
            CaseCells cells,
            Setting setting,
            String subject,
            Function<String, Optional<String>> named,
            Monitor monitor) {
        String column = setting.name();
        String usual = setting.choices().get(0);
        if (isParameter(cells, column) && !isUsed(cells, column) && !cells.row().isWrittenOut()) {
            monitor.warn("%s: %s is a number and names no %s, so the %3$s is %s; the choices are %s"
                    .formatted(
                            cells.place(column),
                            Words.quote(cells.text(column)),
                            subject,
                            usual,
                            String.join(", ", setting.choices())));
        }
        cells.row().cells().forEach((other, text) -> {
            if (!cells.has(column)
                    && CaseColumns.isOwn(other)
                    && !named.apply(text).orElse(usual).equals(usual)) {
                monitor.warn("%s does not choose the %s, which is %s; call it '%s'"
                        .formatted(cells.place(other), subject, usual, column));
            }
        });
    }
}
