package org.rhdflow.pipeline.integrate;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rhdflow.pipeline.operation.Monitor;
import org.rhdflow.pipeline.table.Spool;
import org.rhdflow.pipeline.table.SpooledRows;
import org.rhdflow.solver.problem.Conserved;
import org.rhdflow.solver.problem.Field;

/**
 * The files of one job in a checkpoint folder: one for each output that it has reached, written
 * once, and one for its log and its present state, which is replaced.
 */
final class Checkpoint {
    private static final String STATE = "state";

    private final Path folder;
    private final String fingerprint;
    private final Duration interval;
    private final Job job;
    private final Spool spool;
    private int savedOutputs;
    private @Nullable Long lastSaved;

    /** What a job had produced, and the state that it goes on from. */
    record Saved(Outcome outcome, StoredField state) {}

    Checkpoint(Path folder, String fingerprint, Duration interval, Job job, Spool spool) {
        this.folder = folder;
        this.fingerprint = fingerprint;
        this.interval = interval;
        this.job = job;
        this.spool = spool;
    }

    /** Whether the interval has passed since the last save, or since the first time that this was asked. */
    boolean isDue() {
        long now = System.nanoTime();
        if (lastSaved == null) {
            lastSaved = now;
        }
        return Duration.ofNanos(now - lastSaved).compareTo(interval) >= 0;
    }

    void save(Outcome outcome, Field state) {
        try {
            Files.createDirectories(folder);
            for (; savedOutputs < outcome.outputs().size(); savedOutputs++) {
                StoredField output = outcome.outputs().get(savedOutputs);
                CheckedFile.write(file("output" + savedOutputs), out -> write(out, output.load()));
            }
            CheckedFile.write(file(STATE), out -> {
                out.writeInt(savedOutputs);
                write(out, outcome.log().rows());
                write(out, state);
            });
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write a checkpoint in " + folder + ": " + e.getMessage(), e);
        }
        lastSaved = System.nanoTime();
    }

    /** What was saved, if anything. A damaged checkpoint gets a warning, and counts as none. */
    Optional<Saved> load(Monitor monitor) {
        if (!Files.exists(file(STATE))) {
            return Optional.empty();
        }
        try (DataInputStream in = CheckedFile.open(file(STATE))) {
            int outputCount = in.readInt();
            Outcome outcome = new Outcome(spool);
            read(in, in.readInt(), outcome.log().rows());
            StoredField state = readField(in);
            for (int k = 0; k < outputCount; k++) {
                try (DataInputStream output = CheckedFile.open(file("output" + k))) {
                    outcome.outputs().add(readField(output));
                }
            }
            savedOutputs = outputCount;
            return Optional.of(new Saved(outcome, state));
        } catch (IOException e) {
            monitor.warn(job.problem() + " starts over, as its checkpoint cannot be read: " + e.getMessage());
            return Optional.empty();
        }
    }

    void delete() {
        if (!Files.isDirectory(folder)) {
            return;
        }
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, fingerprint + "-*")) {
            for (Path file : files) {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot delete a checkpoint in " + folder + ": " + e.getMessage(), e);
        }
    }

    private Path file(String part) {
        return folder.resolve(fingerprint + "-" + part + ".checkpoint");
    }

    private static void write(DataOutputStream out, Field field) throws IOException {
        out.writeDouble(field.time());
        for (int j = 0; j < field.grid().ny(); j++) {
            for (int i = 0; i < field.grid().nx(); i++) {
                Conserved cell = field.conserved(i, j);
                out.writeDouble(cell.mass());
                out.writeDouble(cell.momentumX());
                out.writeDouble(cell.momentumY());
                out.writeDouble(cell.energy());
            }
        }
    }

    private static void write(DataOutputStream out, SpooledRows rows) throws IOException {
        out.writeInt(rows.size());
        SpooledRows.Cursor cursor = rows.cursor();
        for (int row = 0; row < rows.size(); row++) {
            for (double value : cursor.next()) {
                out.writeDouble(value);
            }
        }
    }

    private StoredField readField(DataInputStream in) throws IOException {
        StoredField field = new StoredField(
                job.grid(), job.problem().gas(), in.readDouble(), new SpooledRows(spool, StoredField.WIDTH));
        read(in, job.grid().cells(), field.cells());
        return field;
    }

    private static void read(DataInputStream in, int count, SpooledRows rows) throws IOException {
        double[] values = new double[rows.width()];
        for (int row = 0; row < count; row++) {
            for (int k = 0; k < values.length; k++) {
                values[k] = in.readDouble();
            }
            rows.add(values);
        }
        rows.rest();
    }
}
