package org.rhdflow.cli.reproduce;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.rhdflow.cli.job.Console;
import org.rhdflow.pipeline.message.Names;
import org.rhdflow.pipeline.message.RunFailedException;

/** Some or all of the paper's tables and figures, to list or to make. */
public final class Reproduction {
    private final Console console;
    private final List<Exhibit> exhibits;

    /**
     * How the exhibits are made.
     *
     * @param quick on coarse grids, as a trial
     * @param resume skipping those whose result exists
     */
    public record Options(boolean quick, boolean resume) {}

    /** The exhibits of the given names, in that order; all of them if none is named. */
    public Reproduction(Console console, List<String> names) {
        this.console = console;
        List<Exhibit> all = Paper.exhibits();
        exhibits = names.isEmpty()
                ? all
                : names.stream().map(name -> named(name, all)).distinct().toList();
    }

    private static Exhibit named(String name, List<Exhibit> all) {
        return all.stream()
                .filter(exhibit -> exhibit.name().equals(Names.normalise(name)))
                .findFirst()
                .orElseThrow(() -> Names.unknown(
                        "item", name, all.stream().map(Exhibit::name).toList()));
    }

    /** Prints each exhibit's name and what it shows. */
    public void list() throws IOException {
        for (Exhibit exhibit : exhibits) {
            console.print("%-10s %s".formatted(exhibit.name(), exhibit.caption()));
        }
    }

    /**
     * Writes each exhibit into the folder, and its tables into a folder of its name.
     *
     * @throws RunFailedException if runs failed, after the other exhibits have been made
     */
    public void make(Path folder, Options options) throws IOException {
        List<String> failures = new ArrayList<>();
        for (Exhibit exhibit : exhibits) {
            // A trial has its own names, so that it never passes for the real thing.
            String stem = exhibit.name() + (options.quick() ? "-quick" : "");
            Path result = folder.resolve(stem + exhibit.suffix());
            if (options.resume() && Files.exists(result)) {
                console.info(result + " is already there");
                continue;
            }
            console.info("making " + result + ": " + exhibit.caption());
            try {
                exhibit.make(new Steps(console, folder.resolve(stem), options.quick()), result);
            } catch (RunFailedException e) {
                failures.add(exhibit.name() + ": " + e.getMessage());
            }
        }
        if (!failures.isEmpty()) {
            throw new RunFailedException(failures);
        }
    }
}
