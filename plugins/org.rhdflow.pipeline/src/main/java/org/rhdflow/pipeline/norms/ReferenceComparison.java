package org.rhdflow.pipeline.norms;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.rhdflow.pipeline.cases.CaseNames;
import org.rhdflow.pipeline.exact.Sampling;
import org.rhdflow.pipeline.field.CellValues;
import org.rhdflow.pipeline.field.FieldColumns;
import org.rhdflow.pipeline.field.FieldTable;
import org.rhdflow.pipeline.field.Points;
import org.rhdflow.pipeline.field.Snapshot;
import org.rhdflow.pipeline.message.BadInputException;
import org.rhdflow.pipeline.message.Words;
import org.rhdflow.pipeline.operation.Monitor;
import org.rhdflow.solver.problem.Grid;

/** Measures a field or profile against a reference field, on the coarser of their two grids. */
record ReferenceComparison(FieldTable reference, Weighting weighting, Sampling sampling, Monitor monitor) {
    /** Times this near, relatively, are one time that was rounded for saving. */
    private static final double SAME_TIME = 1e-6;

    private static final Pattern GRID_SUFFIX = Pattern.compile("-\\d+(x\\d+)?$");

    List<Measurement> measure(FieldTable field) {
        List<Measurement> measurements = new ArrayList<>();
        for (String name : field.caseNames()) {
            List<Snapshot> own = field.snapshots(name);
            List<Snapshot> candidates = reference.snapshots(referenceCase(name));
            List<Double> unmatched = new ArrayList<>();
            for (Snapshot snapshot : own) {
                monitor.checkCancelled();
                Optional<Snapshot> match = match(field, snapshot, own, candidates);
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

    /** The reference's only case, or the one of this name, or the one whose name differs only in its grid. */
    private String referenceCase(String name) {
        List<String> names = reference.caseNames();
        if (names.size() == 1 || names.contains(name)) {
            return names.size() == 1 ? names.get(0) : name;
        }
        List<String> alike = names.stream()
                .filter(other -> other.equals(stem(name))
                        || stem(other).equals(stem(name))
                        || stem(other).equals(name))
                .toList();
        if (alike.size() != 1) {
            throw new BadInputException(
                    "which of the reference's cases %s goes with case %s? Name them alike, or keep only one"
                            .formatted(Words.quote(String.join(", ", names)), Words.quote(name)));
        }
        return alike.get(0);
    }

    private static String stem(String name) {
        return GRID_SUFFIX.matcher(name).replaceFirst("");
    }

    /** A table without times stands for the other's last. */
    private Optional<Snapshot> match(
            FieldTable field, Snapshot snapshot, List<Snapshot> own, List<Snapshot> candidates) {
        if (!field.hasTimes() || !reference.hasTimes()) {
            return Optional.of(candidates.get(candidates.size() - 1))
                    .filter(last -> snapshot.time() == own.get(own.size() - 1).time());
        }
        return candidates.stream()
                .min(Comparator.comparingDouble(other -> Math.abs(other.time() - snapshot.time())))
                .filter(other -> Math.abs(other.time() - snapshot.time()) <= SAME_TIME * Math.abs(snapshot.time()));
    }

    private Measurement measure(FieldTable field, Snapshot snapshot, Snapshot other) {
        CellValues truth = other.cells();
        Optional<CellValues> cells =
                field.has("s") ? Profiles.asCells(snapshot, truth.grid()) : Optional.of(snapshot.cells());
        String name = snapshot.caseName();
        double time = field.hasTimes() ? snapshot.time() : other.time();
        try {
            if (cells.isEmpty()) {
                Points profile = snapshot.points();
                Map<String, Norms> norms = weighting.alongProfile(profile, truth, FieldColumns.PRIMITIVE);
                return new Measurement(
                        name, time, List.of(stem(name), other.caseName()), profile.size(), 0, norms, sink -> {});
            }
            Grid grid = cells.get().grid();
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
        if (truth.grid().dx() * truth.grid().dy() <= own.dx() * own.dy() * (1 + SAME_TIME)) {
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
        return conserving ? coarsening.meanStates() : coarsening.meanPrimitives();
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
        boolean oneSeries = cases == grids && reference.caseNames().size() == 1;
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
