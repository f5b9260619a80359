package org.rhdflow.cli.releases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rhdflow.cli.command.Invocation.rhd;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.rhdflow.cli.command.Invocation;
import org.rhdflow.cli.workflow.Node;
import org.rhdflow.cli.workflow.Workflow;

/** The second promise, as far as it can be held without KNIME. */
@ParameterizedClass
@MethodSource(Release.ALL)
class StoredDataOpensTest {
    private static final double ROUND_OFF = 1e-11;

    @Parameter
    Release release;

    @TempDir
    Path folder;

    @Test
    void casesMeanWhatTheyMeant() throws IOException {
        Path initial = folder.resolve("initial.csv");
        output("case", "--table", table("parameters"), "--field", initial).assertHolds(stored("cases"), 0);
        Csv.read(initial).assertHolds(stored("initial"), ROUND_OFF);
        output("exact", table("cases")).assertHolds(stored("exact"), ROUND_OFF);
    }

    @Test
    void fieldsAreReadWhole() throws IOException {
        for (String line : release.tables()) {
            List<String> words = List.of(line.split(" "));
            Csv stored = Csv.read(release.file("tables/" + words.get(0)));
            output(inFolder("tables", words, 2).toArray()).assertHolds(stored, Double.parseDouble(words.get(1)));
        }
        rhd("vtk", table("field"), "-o", folder.resolve("field.pvd")).succeeds();
    }

    @Test
    void casesRunFromTheirFieldToTablesWithTheSameColumns() throws IOException {
        Path log = folder.resolve("log.csv");
        Csv field = output("integrate", table("cases"), "--initial", table("initial"), "--log", log);

        assertThat(field.columns()).startsWith(stored("field").columns().toArray(String[]::new));
        for (String column : List.of("case", "t", "x", "y")) {
            assertThat(field.column(column)).isEqualTo(stored("field").column(column));
        }
        Csv.read(log).upTo(0).assertHolds(stored("log").upTo(0), ROUND_OFF);
    }

    @Test
    void resultsCanBeDrawn() {
        rhd("plot", table("profile"), "-o", folder.resolve("profile.png")).succeeds();
        rhd("plot", table("log"), "--set", "x=t", "--set", "y=mass", "-o", folder.resolve("log.png"))
                .succeeds();
        rhd("plot", table("norms"), "-o", folder.resolve("norms.png")).succeeds();
    }

    @Test
    void workflowsRun() throws IOException {
        for (String line : release.lines("workflows.txt")) {
            List<String> words = List.of(line.split(" "));
            Path workflow = release.file("workflows/" + words.get(0));
            Path out = folder.resolve(words.get(0));
            Stream<String> options = words.stream().skip(1).map(word -> word.replace("=./", "=" + workflow + "/"));

            Invocation run = rhd(Stream.concat(Stream.of("run", workflow, "--out", out), options)
                            .toArray())
                    .succeeds();

            for (Node node : Workflow.read(workflow).nodes()) {
                if (node.factory().startsWith("org.rhdflow.")) {
                    assertThat(run.err()).containsPattern(Pattern.quote(node.title()) + ": (done|\\d.*\\.(csv|png))");
                }
            }
        }
    }

    @Test
    void checkpointsResume() throws IOException {
        for (String line : release.checkpoints()) {
            List<String> words = List.of(line.split(" "));
            assertResumes(
                    words.get(0), Double.parseDouble(words.get(1)), words.get(2), inFolder("checkpoint", words, 3));
        }
    }

    /** What was saved comes back to the bit. The flows are smooth, so any later scheme ends near the old one. */
    private void assertResumes(String name, double savedAt, String step, Stream<Object> options) throws IOException {
        Path saved = Files.createDirectory(folder.resolve(name));
        for (Path file : Release.list(release.file("checkpoint"))) {
            String fileName = file.getFileName().toString();
            if (fileName.endsWith(".base64")) {
                Files.write(
                        saved.resolve(fileName.replace(".base64", "")),
                        Base64.getMimeDecoder().decode(Files.readString(file)));
            }
        }
        String stem = release.file("checkpoint/" + name).toString();
        Path log = folder.resolve(name + "-log.csv");
        Stream<Object> command = Stream.of("integrate", stem + ".csv", "--checkpoint", saved, "--log", log);

        Invocation run = rhd(Stream.concat(command, options).toArray()).succeeds();

        assertThat(run.err()).contains("resumes from its checkpoint at step " + step);
        if (release.isFirst()) {
            assertThat(run.err()).contains("may differ from that of an unbroken run");
        }
        Csv unbroken = Csv.read(Path.of(stem + "-field.csv"));
        Csv field = Csv.of(run.out());
        assertThat(field.upTo(savedAt).column("energy"))
                .isEqualTo(unbroken.upTo(savedAt).column("energy"));
        if (field.columns().contains("level")) {
            // A later release may refine a few other cells.
            Csv shared = field.inCellsOf(unbroken);
            assertThat(shared.column("t")).containsAll(unbroken.column("t"));
            shared.assertHolds(unbroken.inCellsOf(field), 1e-2);
        } else {
            field.assertHolds(unbroken, 1e-2);
        }
        Csv.read(log)
                .upTo(savedAt)
                .assertHolds(Csv.read(Path.of(stem + "-log.csv")).upTo(savedAt), 0);
    }

    /** The words from {@code first} on. A table's name becomes its path in the given folder of the release. */
    private Stream<Object> inFolder(String name, List<String> words, int first) {
        return words.stream().skip(first).map(word -> word.endsWith(".csv") ? release.file(name + "/" + word) : word);
    }

    private Path table(String name) {
        return release.file("tables/" + name + ".csv");
    }

    private Csv stored(String name) throws IOException {
        return Csv.read(table(name));
    }

    private static Csv output(Object... arguments) {
        return Csv.of(rhd(arguments).succeeds().out());
    }
}
