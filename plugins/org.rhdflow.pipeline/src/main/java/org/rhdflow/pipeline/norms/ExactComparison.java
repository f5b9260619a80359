package org.rhdflow.pipeline.norms;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.rhdflow.pipeline.cases.CarriedColumns;
import org.rhdflow.pipeline.cases.Case;
import org.rhdflow.pipeline.exact.Exact;
import org.rhdflow.pipeline.exact.Sampling;
import org.rhdflow.pipeline.field.CellState;
import org.rhdflow.pipeline.field.CellValues;
import org.rhdflow.pipeline.field.FieldTable;
import org.rhdflow.pipeline.field.Snapshot;
import org.rhdflow.pipeline.message.BadInputException;
import org.rhdflow.pipeline.message.Words;
import org.rhdflow.pipeline.operation.Monitor;
import org.rhdflow.solver.problem.Grid;

/** Measures a field or profile against the exact solutions of its cases. */
record ExactComparison(Weighting weighting, Sampling sampling, CarriedColumns carried, Monitor monitor) {

    List<Measurement> measure(FieldTable field, List<Case> cases) {
        Set<String> names = cases.stream().map(Case::name).collect(Collectors.toCollection(LinkedHashSet::new));
        for (String name : field.hasCases() ? field.caseNames() : List.<String>of()) {
            if (!names.contains(name)) {
                throw new BadInputException("the field has rows for case %s, but the table of cases has only %s"
                        .formatted(Words.quote(name), Words.quote(String.join(", ", names))));
            }
        }
        Series series = new Series(cases);
        List<Measurement> measurements = new ArrayList<>();
        for (int k = 0; k < cases.size(); k++) {
            Case problem = cases.get(k);
            monitor.progress((double) k / cases.size(), problem.toString());
            List<Snapshot> snapshots = field.snapshots(field.hasCases() ? problem.name() : "");
            if (snapshots.isEmpty()) {
                monitor.warn("the field has no rows for " + problem);
            } else {
                measurements.addAll(measure(field, snapshots, problem, series.of(problem)));
            }
        }
        return measurements;
    }

    private List<Measurement> measure(FieldTable field, List<Snapshot> snapshots, Case problem, List<String> series) {
        if (snapshots.get(0).time() < 0) {
            throw new BadInputException(snapshots.get(0) + ": an exact solution starts at t = 0");
        }
        double end = field.hasTimes() ? snapshots.get(snapshots.size() - 1).time() : problem.endTime();
        List<Measurement> measurements = new ArrayList<>();
        Exact exact = null;
        for (Snapshot snapshot : snapshots) {
            double time = field.hasTimes() ? snapshot.time() : end;
            Optional<CellValues> cells = field.has("s") && problem.grid().isPresent()
                    ? ProfileCells.of(snapshot, problem.requireGrid())
                    : Optional.of(snapshot.cells(problem.grid()));
            Grid grid = cells.map(CellValues::grid).orElseGet(problem::requireGrid);
            Grid own = problem.grid().orElse(grid);
            String mismatch = "%s has %s, but its case has %s".formatted(snapshot, grid, own);
            if (grid.dimension() != own.dimension()) {
                throw new BadInputException(mismatch);
            }
            if (!grid.equals(own) && !field.has("s")) {
                monitor.warn(mismatch + "; the norms are over the field's cells");
            }
            if (exact == null) {
                exact = Exact.of(problem, own, end, monitor);
            }
            CellValues truth = truth(exact, grid, time);
            Map<String, Norms> norms;
            try {
                norms = cells.isPresent()
                        ? weighting.onCells(cells.get(), truth, exact.variables())
                        : weighting.alongProfile(snapshot.points(), truth, exact.variables());
            } catch (BadInputException e) {
                throw e.at(snapshot.toString());
            }
            // A part of the case's grid has the resolution of the whole.
            Grid counted = Math.abs(own.dx() / grid.dx() - 1) < 1e-6 ? own : grid;
            measurements.add(new Measurement(
                    problem.name(),
                    time,
                    series,
                    counted.nx(),
                    Measurement.ny(counted),
                    norms,
                    carried.of(problem.cells().row())));
        }
        return measurements;
    }

    private CellValues truth(Exact exact, Grid grid, double time) {
        CellState.Source cells = exact.on(grid, time, sampling);
        return CellValues.ofPrimitives(grid, (i, j) -> {
            if (i % 256 == 0) {
                monitor.checkCancelled();
            }
            return cells.at(i, j);
        });
    }
}
