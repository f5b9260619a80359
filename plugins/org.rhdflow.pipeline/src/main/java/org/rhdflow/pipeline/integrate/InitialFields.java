package org.rhdflow.pipeline.integrate;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import org.rhdflow.pipeline.cases.Case;
import org.rhdflow.pipeline.field.CellState;
import org.rhdflow.pipeline.field.CellValues;
import org.rhdflow.pipeline.field.FieldColumns;
import org.rhdflow.pipeline.field.FieldTable;
import org.rhdflow.pipeline.field.Snapshot;
import org.rhdflow.pipeline.message.BadInputException;
import org.rhdflow.pipeline.message.Names;
import org.rhdflow.pipeline.message.Words;
import org.rhdflow.pipeline.operation.Monitor;
import org.rhdflow.pipeline.table.Cells;
import org.rhdflow.pipeline.table.RowSource;
import org.rhdflow.pipeline.table.Spool;
import org.rhdflow.pipeline.table.TableSpec;
import org.rhdflow.solver.problem.Conserved;
import org.rhdflow.solver.problem.Field;
import org.rhdflow.solver.problem.GammaLaw;
import org.rhdflow.solver.problem.Grid;
import org.rhdflow.solver.problem.Primitive;

/** The table of initial fields, which gives each case its grid, its first time and its first state. */
final class InitialFields implements AutoCloseable {
    /** Conserved columns count if they give the primitives to this relative error. */
    private static final double ROUND_OFF = 1e-14;

    /** What other programs call the transverse velocity. */
    private static final Pattern LIKE_V = Pattern.compile("(u|v|vel|velocity)[_ ]?[yt2]");

    private final Optional<String> otherNameForV;
    private final FieldTable table;
    private final Monitor monitor;

    InitialFields(RowSource source, Monitor monitor) {
        this.monitor = monitor;
        otherNameForV = source.spec().names().stream()
                .filter(name -> LIKE_V.matcher(Names.normalise(name)).matches())
                .findFirst();
        try {
            table = FieldTable.read(
                    source, FieldColumns.PRIMITIVE, FieldColumns.CONSERVED, InitialFields::checkRow, monitor);
        } catch (BadInputException e) {
            throw e.at("the initial field");
        }
    }

    static void checkColumns(TableSpec spec) {
        FieldColumns.require(spec, "the initial field", "x", "rho", "u", "p");
    }

    private static void checkRow(RowSource row, List<String> names, double[] values) {
        for (String name : List.of("rho", "p")) {
            double value = values[names.indexOf(name)];
            if (value <= 0) {
                throw refusal(row, name, name + " is " + Words.number(value) + ", but must be positive");
            }
        }
        double u = values[names.indexOf("u")];
        double v = names.contains("v") ? values[names.indexOf("v")] : 0;
        if (!Double.isFinite(new Primitive(1, u, v, 1).lorentz())) {
            throw refusal(
                    row,
                    Math.abs(u) >= Math.abs(v) ? "u" : "v",
                    "u = %s and v = %s give the speed %s, but it must be below 1, the speed of light"
                            .formatted(u, v, Math.hypot(u, v)));
        }
    }

    private static BadInputException refusal(RowSource row, String column, String reason) {
        return new BadInputException(Cells.place(row, row.spec().indexOf(column)) + ": " + reason);
    }

    /** Where a case starts: its rows at their last time. */
    StoredField startOf(Case problem, Spool spool) {
        List<Snapshot> snapshots = table.snapshots(table.hasCases() ? problem.name() : "");
        if (snapshots.isEmpty()) {
            throw new BadInputException(
                    "the initial field has no rows for %s, only for %s. Without its column 'case' it serves every case"
                            .formatted(problem, Words.quote(String.join(", ", table.caseNames()))));
        }
        Snapshot last = snapshots.get(snapshots.size() - 1);
        if (last.time() > problem.endTime()) {
            throw problem.cells()
                    .refusal(
                            "t_end",
                            "t_end is %s, but must be later than the initial field's time, %s"
                                    .formatted(Words.number(problem.endTime()), Words.number(last.time())));
        }
        if (last.time() == problem.endTime() && last.time() != 0) {
            monitor.warn(problem + " starts at its t_end, " + Words.number(last.time()) + ", so it takes no step");
        }
        CellValues cells = last.cells(problem.grid());
        InitialGrid.check(problem, cells.grid(), monitor);
        if (!cells.has("v")) {
            warnOfLostV(problem);
        }
        return StoredField.of(field(problem, cells, last), spool);
    }

    private void warnOfLostV(Case problem) {
        String lack = "the initial field has no column 'v', so " + problem + " starts with v = 0";
        if (otherNameForV.isPresent()) {
            monitor.warn(lack + "; rename " + Words.quote(otherNameForV.get()) + " if that is meant");
        } else if (problem.cells().has("v") && problem.cells().formula("v").value() != 0) {
            monitor.warn(lack + ", and not with its formula for v");
        }
    }

    private Field field(Case problem, CellValues cells, Snapshot snapshot) {
        Grid grid = cells.grid();
        GammaLaw gas = problem.gas();
        CellState.Source states = cells.states();
        AtomicInteger disagreeing = new AtomicInteger();
        Field field = Field.of(grid, gas, snapshot.time(), (i, j) -> {
            CellState cell = states.at(i, j);
            Primitive state = cell.primitive();
            Conserved saved = cell.conserved();
            if (saved.isAdmissible() && agree(gas.primitive(saved), state)) {
                return saved;
            }
            disagreeing.incrementAndGet();
            Optional<String> objection = gas.objection(state);
            if (objection.isPresent()) {
                String place = Words.point(grid.dimension(), grid.x(i), grid.y(j));
                throw new BadInputException(snapshot + ", at " + place + ": " + objection.get());
            }
            return gas.conserved(state);
        });
        if (disagreeing.get() > 0 && cells.has("energy")) {
            monitor.info(
                    ("%s: %d of %d cells start from rho, u, v and p, since their conserved columns differ from those,"
                                    + " as after an edit, rounding or a change of gamma")
                            .formatted(problem, disagreeing.get(), grid.cells()));
        }
        return field;
    }

    private static boolean agree(Primitive a, Primitive b) {
        double speed = Math.abs(b.u()) + Math.abs(b.v());
        return Math.abs(a.rho() - b.rho()) <= ROUND_OFF * b.rho()
                && Math.abs(a.p() - b.p()) <= ROUND_OFF * b.p()
                && Math.abs(a.u() - b.u()) + Math.abs(a.v() - b.v()) <= ROUND_OFF * speed;
    }

    @Override
    public void close() {
        table.close();
    }
}
