package org.rhdflow.pipeline.field;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A field that another is compared with, and which of its cases and times goes with each of the other's. */
public record ReferenceField(FieldTable table) {
    /** The rule for cases, as messages state it. */
    public static final String RULE = "Name them alike, apart from the grid, or keep only one in the reference";

    /** Times this near, relatively, are one time that was rounded for saving. */
    private static final double SAME_TIME = 1e-6;

    private static final Pattern GRID_SUFFIX = Pattern.compile("-\\d+(x\\d+)?$");

    /** A case's name less what looks like its grid, such as "-400" or "-40x40". */
    public static String stem(String caseName) {
        return GRID_SUFFIX.matcher(caseName).replaceFirst("");
    }

    /** The times of the only case, or of the one with this name, or of the one whose name differs only in its grid. */
    public List<Snapshot> timesFor(String caseName) {
        List<String> names = table.caseNames();
        if (names.size() == 1) {
            return table.snapshots();
        }
        if (names.contains(caseName)) {
            return table.snapshots(caseName);
        }
        List<String> alike = names.stream()
                .filter(other -> other.equals(stem(caseName))
                        || stem(other).equals(stem(caseName))
                        || stem(other).equals(caseName))
                .toList();
        return alike.size() == 1 ? table.snapshots(alike.get(0)) : List.of();
    }

    /** What goes with a snapshot of a field: the same time, or the last if either table has no times. */
    public Optional<Snapshot> match(FieldTable field, Snapshot snapshot) {
        Stream<Snapshot> candidates = timesFor(snapshot.caseName()).stream();
        if (!field.hasTimes() || !table.hasTimes()) {
            return candidates.max(Comparator.comparingDouble(Snapshot::time));
        }
        return candidates
                .min(Comparator.comparingDouble(other -> Math.abs(other.time() - snapshot.time())))
                .filter(other -> Math.abs(other.time() - snapshot.time()) <= SAME_TIME * Math.abs(snapshot.time()));
    }
}
