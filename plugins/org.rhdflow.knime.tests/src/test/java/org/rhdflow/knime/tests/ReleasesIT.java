package org.rhdflow.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The workflows that each release lists in its {@code workflows.txt}, with today's nodes. */
@NeedsKnime
class ReleasesIT {
    @TempDir
    private static Path scratch;

    private static JsonNode report;

    /** A workflow of a release, and the options of {@code rhd run} for it. */
    record Stored(Path release, String name, List<String> options) {
        Path folder() {
            return release.resolve("workflows").resolve(name);
        }

        List<String> variables() {
            return IntStream.range(1, options.size())
                    .filter(i -> options.get(i - 1).equals("--var"))
                    .mapToObj(options::get)
                    .toList();
        }

        @Override
        public String toString() {
            return name + "-" + release.getFileName();
        }
    }

    static List<Stored> workflows() throws IOException {
        List<Stored> workflows = new ArrayList<>();
        for (Path release : Folders.list(Project.RELEASES)) {
            for (String line : Files.readAllLines(release.resolve("workflows.txt"))) {
                List<String> words = List.of(line.split(" "));
                workflows.add(new Stored(release, words.get(0), words.subList(1, words.size())));
            }
        }
        return workflows;
    }

    @BeforeAll
    static void executeAll() throws Exception {
        Map<Path, List<String>> variables = new LinkedHashMap<>();
        for (Stored stored : workflows()) {
            variables.put(Folders.copy(stored.folder(), scratch.resolve(stored.toString())), stored.variables());
        }
        report = new Knime(scratch).execute(List.copyOf(variables.keySet()), variables);
    }

    @ParameterizedTest
    @MethodSource("workflows")
    void opensWithNoWarningAndExecutes(Stored stored) {
        assertThat(report.get(stored.toString()).get("loadProblems").asText()).isEmpty();
        assertThat(report.get(stored.toString()).get("nodes")).isNotEmpty().allSatisfy(node -> {
            assertThat(node.at("/opened/message").asText()).isEmpty();
            assertThat(node.at("/executed/state").asText())
                    .as(node.at("/executed/message").asText())
                    .isEqualTo("EXECUTED");
        });
    }

    @ParameterizedTest
    @MethodSource("workflows")
    void givesTheSameTablesAndPicturesAsTheCommandLine(Stored stored) throws Exception {
        List<String> options = stored.options().stream()
                .map(word -> word.replace("=./", "=" + stored.folder() + "/"))
                .toList();
        Path out = Programs.rhdRun(stored.folder(), scratch.resolve("rhd-" + stored), options);
        new Report(report.get(stored.toString())).assertSameAs(out);
    }

    @ParameterizedTest
    @MethodSource("workflows")
    void okInADialogKeepsEveryStoredValue(Stored stored) {
        assertThat(report.get(stored.toString()).findValues("dialog"))
                .isNotEmpty()
                .allSatisfy(Report::assertOkKeepsStoredValues);
    }
}
