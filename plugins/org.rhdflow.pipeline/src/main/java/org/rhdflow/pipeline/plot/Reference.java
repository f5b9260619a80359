package org.rhdflow.pipeline.plot;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.rhdflow.pipeline.field.FieldTable;
import org.rhdflow.pipeline.field.Snapshot;
import org.rhdflow.pipeline.message.BadInputException;
import org.rhdflow.pipeline.operation.Monitor;
import org.rhdflow.pipeline.table.RowSource;

/** The field or profile, if any, that a picture is compared with. */
final class Reference implements AutoCloseable {
    static final String NAME = "reference";

    private static final String RULE =
            "a reference needs the same time, and the same case name unless it holds only one case";

    private final Optional<FieldTable> table;
    private final boolean byTime;

    private Reference(Optional<FieldTable> table, boolean fieldHasTimes) {
        this.table = table;
        this.byTime = fieldHasTimes && table.filter(FieldTable::hasTimes).isPresent();
    }

    static Reference read(Optional<RowSource> rows, List<String> wanted, boolean fieldHasTimes, Monitor monitor) {
        try {
            return new Reference(rows.map(source -> FieldTable.read(source, wanted, monitor)), fieldHasTimes);
        } catch (BadInputException e) {
            throw e.at("the reference");
        }
    }

    /** The reference's rows of the snapshot's case and time; of its last time if either table has no times. */
    Optional<Snapshot> of(Snapshot snapshot) {
        return table.flatMap(reference -> {
            List<Snapshot> ofCase = reference.caseNames().size() == 1
                    ? reference.snapshots()
                    : reference.snapshots(snapshot.caseName());
            if (!byTime) {
                return ofCase.stream().max(Comparator.comparingDouble(Snapshot::time));
            }
            return ofCase.stream()
                    .filter(candidate -> Selection.sameTime(candidate.time(), snapshot.time()))
                    .min(Comparator.comparingDouble(candidate -> Math.abs(candidate.time() - snapshot.time())));
        });
    }

    /** Refuses a reference that fits none of the snapshots, and warns of one that fits only some. */
    void checkCovers(List<Snapshot> snapshots, Monitor monitor) {
        List<Snapshot> bare =
                snapshots.stream().filter(snapshot -> of(snapshot).isEmpty()).toList();
        if (table.isEmpty() || bare.isEmpty()) {
            return;
        }
        String message = "the reference has nothing for " + bare.get(0) + ": " + RULE;
        if (bare.size() == snapshots.size()) {
            throw new BadInputException(message);
        }
        monitor.warn(message);
    }

    @Override
    public void close() {
        table.ifPresent(FieldTable::close);
    }
}
