package org.rhdflow.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** KNIME's batch executor runs and saves each example; KNIME then opens what it saved. */
@NeedsKnime
class BatchExecutorIT {
    private static final String EXAMPLES = "org.rhdflow.knime.tests.Project#examples";
    private static final Map<String, String> PRINTED = new HashMap<>();

    @TempDir
    private static Path scratch;

    private static Knime knime;
    private static JsonNode reopened;

    @BeforeAll
    static void runAll() throws Exception {
        // The examples are so short that they would otherwise stay on the plain kernels.
        knime = new Knime(scratch, "--add-modules=jdk.incubator.vector", "-Drhdflow.vector=true");
        List<Path> saved = new ArrayList<>();
        for (String example : Project.examples()) {
            saved.add(scratch.resolve(example));
            PRINTED.put(
                    example,
                    knime.batch(Project.archive(example), scratch.resolve(example), Examples.batchOptions(example)));
        }
        reopened = knime.execute(saved);
    }

    @ParameterizedTest
    @MethodSource(EXAMPLES)
    void runsAndReopensWithNoWarning(String example) {
        assertThat(PRINTED.get(example)).doesNotContainPattern("(?m)^(WARN|ERROR)\\s");
        assertThat(reopened.get(example).get("loadProblems").asText()).isEmpty();
        assertThat(reopened.get(example).get("nodes")).isNotEmpty().allSatisfy(node -> {
            assertThat(node.at("/opened/state").asText()).isEqualTo("EXECUTED");
            assertThat(node.at("/opened/message").asText()).isEmpty();
        });
    }

    @ParameterizedTest
    @MethodSource(EXAMPLES)
    void givesTheSameTablesAndPicturesAsTheCommandLine(String example) throws Exception {
        Path out = Programs.rhdRun(
                Project.EXAMPLES.resolve(example), scratch.resolve("rhd-" + example), Examples.runOptions(example));
        JsonNode nodes = reopened.get(example).get("nodes");
        assertThat(Folders.files(out, ".csv")).isNotEmpty();
        for (Path csv : Folders.files(out, ".csv")) {
            String name = csv.getFileName().toString();
            int port = name.endsWith("case-field.csv") || name.endsWith("log.csv") ? 2 : 1;
            Table ours = Table.read(csv);
            Table knimes = Table.at(nodeOf(csv, nodes), port);
            if (ours.rows().isEmpty()) {
                assertThat(knimes).isEqualTo(ours);
            } else {
                knimes.assertSameAs(ours, name);
            }
        }
        assertThat(Folders.files(out, ".png")).isNotEmpty();
        for (Path png : Folders.files(out, ".png")) {
            byte[] knimes = nodeOf(png, nodes).at("/opened/ports/0/png").binaryValue();
            assertThat(Arrays.equals(pixels(knimes), pixels(Files.readAllBytes(png))))
                    .as("%s has the same pixels", png)
                    .isTrue();
        }
    }

    @Test
    void theLineInKnimeIniTurnsTheVectorKernelsOn() throws IOException {
        assertThat(knime.log()).contains("on the vector kernel path");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "the launcher for the test's configuration is a shell script")
    void theCommandLineHandsAWorkflowAndItsVariablesToKnime() throws Exception {
        Path launcher = Files.createDirectories(scratch.resolve("launcher")).resolve("knime");
        String java = knime.command().stream().map(word -> "'" + word + "'").collect(Collectors.joining(" "));
        // Eclipse's own launcher keeps its options to itself.
        Files.writeString(launcher, "#!/bin/sh\ncase $1 in --launcher.*) shift ;; esac\nexec " + java + " \"$@\"\n");
        assertThat(launcher.toFile().setExecutable(true)).isTrue();
        Path workflow = Folders.copy(Project.EXAMPLES.resolve("riemann-2d"), scratch.resolve("handed over"));

        Path out = Programs.rhdRun(
                workflow,
                scratch.resolve("out"),
                List.of("--knime", launcher.getParent().toString(), "--var", "cells=12"));

        Path executed = scratch.resolve("executed");
        try (FileSystem archive =
                FileSystems.newFileSystem(Folders.files(out, ".knwf").get(0))) {
            Folders.copy(Folders.list(archive.getPath("/")).get(0), executed);
        }
        JsonNode integrate = knime.execute(List.of(executed)).at("/executed/nodes/2");
        assertThat(integrate.at("/opened/state").asText()).isEqualTo("EXECUTED");
        assertThat(Table.at(integrate, 1).rows()).hasSize(12 * 12);
    }

    /** The name of each file that the command line writes begins with its node's number. */
    private static JsonNode nodeOf(Path file, JsonNode nodes) {
        return nodes.get(file.getFileName().toString().split("-")[0]);
    }

    private static int[] pixels(byte[] png) throws IOException {
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(png));
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }
}
