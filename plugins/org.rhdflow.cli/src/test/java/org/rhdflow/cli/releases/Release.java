package org.rhdflow.cli.releases;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What a release promised and what it stored: one folder under {@code releases}, which that release itself wrote. */
record Release(Path folder) {
    static final String ALL = "org.rhdflow.cli.releases.Release#all";

    static List<Release> all() throws IOException {
        return list(Path.of("../../releases")).stream()
                .filter(Files::isDirectory)
                .map(Release::new)
                .toList();
    }

    static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        }
    }

    Path file(String name) {
        return folder.resolve(name);
    }

    List<String> lines(String name) throws IOException {
        List<String> lines = Files.readAllLines(file(name));
        assertThat(lines).isNotEmpty();
        return lines;
    }

    /** Release 1 stored no lists of its tables and checkpoints, so they stand here. */
    boolean isFirst() {
        return folder.endsWith("1");
    }

    /** On each line a stored table, the tolerance for its numbers, and the command that made it. */
    List<String> tables() throws IOException {
        return isFirst()
                ? List.of("norms.csv 1e-11 norms field.csv --cases cases.csv", "profile.csv 1e-11 line field.csv")
                : lines("tables.txt");
    }

    /** On each line a table of cases, the time and the step at which its run was saved, and the run's options. */
    List<String> checkpoints() throws IOException {
        return isFirst()
                ? List.of("preset 0.15 3", "given 0.5 7 --initial initial.csv --set scheme=paper")
                : lines("checkpoint.txt");
    }

    @Override
    public String toString() {
        return "release " + folder.getFileName();
    }
}
