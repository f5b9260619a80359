package org.rhdflow.pipeline.norms;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.rhdflow.pipeline.cases.CaseNames;
import org.rhdflow.pipeline.exact.Sampling;
import org.rhdflow.pipeline.field.CellValues;
import org.rhdflow.pipeline.field.FieldColumns;
import org.rhdflow.pipeline.field.FieldTable;
import org.rhdflow.pipeline.field.Points;
import org.rhdflow.pipeline.field.ReferenceField;
import org.rhdflow.pipeline.field.Snapshot;
import org.rhdflow.pipeline.message.BadInputException;
import org.rhdflow.pipeline.message.Words;
import org.rhdflow.pipeline.operation.Monitor;
import org.rhdflow.solver.problem.GammaLaw;
import org.rhdflow.solver.problem.Grid;

/** Measures a field or profile against a reference field, on the coarser of their two grids. */
record ReferenceComparison(ReferenceField reference, Weighting weighting, Sampling sampling, Monitor monitor) {
    /** Cells this near in volume, relatively, are equally fine. */
    private static final double SAME_VOLUME = 1e-6;

    List<Measurement> measure(FieldTable field) {
        List<Measurement> measurements = new ArrayList<>();
        for (String name : field.caseNames()) {
            List<Snapshot> own = field.snapshots(name);
            List<Snapshot> candidates = reference.timesFor(name);
            if (candidates.isEmpty()) {
                throw new BadInputException("which of the reference's cases %s goes with case %s? %s"
                        .formatted(
                                Words.quote(String.join(", ", reference.table().caseNames())),
                                Words.quote(name),
                                ReferenceField.RULE));
            }
            List<Double> unmatched = new ArrayList<>();
            for (Snapshot snapshot : own) {
                monitor.checkCancelled();
                // A reference without times stands for the last one only.
                boolean comparable = reference.table().hasTimes()
                        || snapshot.time() == own.get(own.size() - 1).time();
                Optional<Snapshot> match = comparable ? reference.match(field, snapshot) : Optional.empty();
                match.ifPresentOrElse(
                        other -> measurements.add(measure(field, snapshot, other)),
                        () -> unmatched.add(snapshot.time()));
            }
            String lack = "the reference has no field at t = %s for case %s; its times are %s"
                    .formatted(
                            listed(unmatched),
                            Words.quote(name),
                            listed(candidates.stream().map(Snapshot::time).toList()));
            if (unmatched.size() == own.size()) {
                throw new BadInputException(lack);
            } else if (!unmatched.isEmpty()) {
                monitor.warn(lack);
            }
        }
        return inSeries(measurements);
    }

    private Measurement measure(FieldTable field, Snapshot snapshot, Snapshot other) {
        CellValues truth = other.cells();
        Optional<CellValues> cells =
                field.has("s") ? ProfileCells.of(snapshot, truth.grid()) : Optional.of(snapshot.cells());
        String name = snapshot.caseName();
        double time = field.hasTimes() ? snapshot.time() : other.time();
        try {
            if (cells.isEmpty()) {
                Points profile = snapshot.points();
                Map<String, Norms> norms = weighting.alongProfile(profile, truth, FieldColumns.PRIMITIVE);
                return new Measurement(
                        name,
                        time,
                        List.of(ReferenceField.stem(name), other.caseName()),
                        WholeDomain.stepsAcross(profile, truth.grid()),
                        0,
                        norms,
                        sink -> {});
            }
            Grid grid = WholeDomain.filling(cells.get().grid(), truth.grid());
            List<String> series = List.of(CaseNames.stem(name, grid), other.caseName());
            return new Measurement(
                    name,
                    time,
                    series,
                    grid.nx(),
                    Measurement.ny(grid),
                    compare(cells.get(), truth, snapshot),
                    sink -> {});
        } catch (BadInputException e) {
            throw e.at(snapshot.toString());
        }
    }

    private Map<String, Norms> compare(CellValues cells, CellValues truth, Snapshot snapshot) {
        Grid own = cells.grid();
        if (truth.grid().dx() * truth.grid().dy() <= own.dx() * own.dy() * (1 + SAME_VOLUME)) {
            return weighting.onCells(cells, coarsened(truth, own, true, snapshot), FieldColumns.PRIMITIVE);
        }
        monitor.warn(snapshot + " is finer than its reference, so it is averaged onto the reference's " + truth.grid());
        return weighting.onCells(
                coarsened(cells, truth.grid(), truth.has("energy"), snapshot), truth, FieldColumns.PRIMITIVE);
    }

    private CellValues coarsened(CellValues fine, Grid coarse, boolean conserving, Snapshot snapshot) {
        Coarsening coarsening = new Coarsening(fine, coarse);
        if (sampling == Sampling.CENTRE) {
            return coarsening.atCentres();
        }
        if (!coarsening.isNested()) {
            monitor.warn("%s: %s do not divide evenly among %s, which adds an error of its own"
                    .formatted(snapshot, fine.grid(), coarse));
        }
        if (!conserving || !fine.has("energy") || coarsening.isTrivial()) {
            return coarsening.meanPrimitives();
        }
        Optional<GammaLaw> gas = ImpliedGas.of(fine);
        if (gas.isEmpty()) {
            monitor.warn(
                    snapshot + ": the conserved columns on the finer grid are incomplete, rounded or out of date, so"
                            + " rho, u, v and p are averaged one by one, which adds an error of second order");
        }
        return gas.map(coarsening::meanStates).orElseGet(coarsening::meanPrimitives);
    }

    /**
     * With no table of cases, only names tell the series. If runs on different grids all share one
     * reference, they are one series whatever their names.
     */
    private List<Measurement> inSeries(List<Measurement> measurements) {
        long cases = measurements.stream().map(Measurement::caseName).distinct().count();
        long grids = measurements.stream()
                .map(run -> List.of(run.nx(), run.ny()))
                .distinct()
                .count();
        boolean oneSeries = cases == grids && reference.table().caseNames().size() == 1;
        return measurements.stream()
                .map(run -> oneSeries
                        ? new Measurement(
                                run.caseName(), run.time(), List.of(), run.nx(), run.ny(), run.norms(), run.carried())
                        : run)
                .sorted(Comparator.comparing((Measurement run) -> run.series().toString())
                        .thenComparingLong(Measurement::cells))
                .toList();
    }

    private static String listed(List<Double> times) {
        return Words.quote(times.stream().map(Words::number).collect(Collectors.joining(" ")));
    }
}
