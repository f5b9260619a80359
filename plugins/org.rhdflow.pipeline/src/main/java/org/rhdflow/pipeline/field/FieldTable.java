package org.rhdflow.pipeline.field;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.rhdflow.pipeline.message.BadInputException;
import org.rhdflow.pipeline.message.Names;
import org.rhdflow.pipeline.operation.Monitor;
import org.rhdflow.pipeline.table.Cells;
import org.rhdflow.pipeline.table.RowSource;
import org.rhdflow.pipeline.table.Spool;
import org.rhdflow.pipeline.table.SpooledRows;
import org.rhdflow.pipeline.table.TableSpec;

/** A field or profile that has been read, in any row order, and sorted by case and time. */
public final class FieldTable implements AutoCloseable {
    private static final int ROWS_BETWEEN_REPORTS = 1 << 14;

    private final Spool spool = new Spool();
    private final List<String> names = new ArrayList<>(List.of("x"));
    private final Map<String, NavigableMap<Double, SpooledRows>> rows = new LinkedHashMap<>();
    private final int caseColumn;
    private final int timeColumn;

    /** Looks at a row as it is read, while a refusal can still name it. */
    @FunctionalInterface
    public interface RowCheck {
        /** Finds nothing wrong. */
        RowCheck NONE = (row, names, values) -> {};

        /** Checks a row's numbers, which are named by {@code names}. */
        void check(RowSource row, List<String> names, double[] values);
    }

    private FieldTable(TableSpec spec, List<String> wanted) {
        spec.require("x", "the field");
        caseColumn = spec.indexOf("case");
        timeColumn = spec.indexOf("t");
        Stream.concat(Stream.of("y"), wanted.stream())
                .map(Names::normalise)
                .filter(name -> spec.has(name) && !name.equals("x"))
                .distinct()
                .forEach(names::add);
    }

    /**
     * Reads the coordinates, and those wanted columns that the table has.
     *
     * @throws BadInputException if there are no rows, or a cell holds no finite number
     */
    public static FieldTable read(RowSource source, List<String> wanted, Monitor monitor) {
        return read(source, wanted, List.of(), RowCheck.NONE, monitor);
    }

    /** Reads with a check of each row, and with further columns that give NaN for a bad cell. */
    public static FieldTable read(
            RowSource source, List<String> wanted, List<String> dispensable, RowCheck check, Monitor monitor) {
        FieldTable table = new FieldTable(
                source.spec(),
                Stream.concat(wanted.stream(), dispensable.stream()).toList());
        boolean read = false;
        try {
            table.readRows(source, dispensable, check, monitor);
            read = true;
            return table;
        } finally {
            if (!read) {
                table.close();
            }
        }
    }

    private void readRows(RowSource source, List<String> dispensable, RowCheck check, Monitor monitor) {
        int[] columns = names.stream().mapToInt(source.spec()::indexOf).toArray();
        int needed =
                (int) names.stream().filter(name -> !dispensable.contains(name)).count();
        double[] values = new double[columns.length];
        SpooledRows previous = null;
        for (long count = 1; source.next(); count++) {
            for (int k = 0; k < columns.length; k++) {
                values[k] = k < needed ? Cells.number(source, columns[k]) : source.number(columns[k]);
            }
            check.check(source, names, values);
            SpooledRows current = rowsFor(source);
            if (previous != null && previous != current) {
                previous.rest();
            }
            current.add(values);
            previous = current;
            if (count % ROWS_BETWEEN_REPORTS == 0) {
                monitor.checkCancelled();
                monitor.progress(source.fractionRead(), "reading row " + count);
            }
        }
        if (previous == null) {
            throw new BadInputException("the field has no rows");
        }
    }

    private SpooledRows rowsFor(RowSource row) {
        String caseName = caseColumn < 0 ? "" : row.text(caseColumn).strip();
        double time = timeColumn < 0 ? 0 : Cells.number(row, timeColumn) + 0.0; // Adding 0 makes -0 into 0.
        return rows.computeIfAbsent(caseName, name -> new TreeMap<>())
                .computeIfAbsent(time, unseen -> new SpooledRows(spool, names.size()));
    }

    /** Whether the rows name their cases. */
    public boolean hasCases() {
        return !rows.containsKey("") || rows.size() > 1;
    }

    /** Whether there is a column {@code t}; if not, the time is taken as 0. */
    public boolean hasTimes() {
        return timeColumn >= 0;
    }

    /** Whether a column was wanted and is there. */
    public boolean has(String column) {
        return names.contains(column);
    }

    /** The cases in the order of their first rows; one empty name if the rows name none. */
    public List<String> caseNames() {
        return List.copyOf(rows.keySet());
    }

    /** Each case in turn, by ascending time. */
    public List<Snapshot> snapshots() {
        return rows.keySet().stream().flatMap(name -> snapshots(name).stream()).toList();
    }

    /** One case by ascending time; empty if there is no such case. */
    public List<Snapshot> snapshots(String caseName) {
        List<Snapshot> snapshots = new ArrayList<>();
        rows.getOrDefault(caseName, Collections.emptyNavigableMap())
                .forEach((time, values) -> snapshots.add(new Snapshot(caseName, time, names, values)));
        return snapshots;
    }

    @Override
    public void close() {
        spool.close();
    }
}
