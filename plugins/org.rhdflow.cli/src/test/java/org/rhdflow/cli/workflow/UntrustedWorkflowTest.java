package org.rhdflow.cli.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.rhdflow.cli.workflow.WorkflowSketch.binding;
import static org.rhdflow.cli.workflow.WorkflowSketch.model;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rhdflow.pipeline.message.BadInputException;

class UntrustedWorkflowTest {
    @TempDir
    Path folder;

    private WorkflowSketch sketch(String name) throws IOException {
        return new WorkflowSketch(folder.resolve(name));
    }

    private static void assertRefused(Path workflow, String cause) {
        assertThatThrownBy(() -> Workflow.read(workflow))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void noEntityIsResolved() throws IOException {
        Path other = Files.writeString(folder.resolve("other.xml"), "<config key='nodes'/>");
        Path workflow = sketch("flow").save();
        Files.writeString(
                workflow.resolve("workflow.knime"),
                "<!DOCTYPE config [<!ENTITY other SYSTEM '" + other.toUri() + "'>]><config key='w'>&other;</config>");

        assertRefused(workflow, "DOCTYPE is not allowed");
    }

    @Test
    void noFileOutsideTheWorkflowIsRead() throws IOException {
        Path outside = sketch("other").node(1, "A", "a").save().resolve("A (#1)/settings.xml");

        assertRefused(
                sketch("relative").reference(1, "../other/A (#1)/settings.xml").save(), "lies outside");
        assertRefused(sketch("absolute").reference(1, outside.toString()).save(), "lies outside");
        Path linked = sketch("linked").reference(1, "settings.xml").save();
        Files.createSymbolicLink(linked.resolve("settings.xml"), outside);
        assertRefused(linked, "lies outside");
    }

    @Test
    void endlessWorkflowsAreRefused() throws IOException {
        assertRefused(sketch("itself").reference(1, "workflow.knime").save(), "nested deeper than the limit");
        assertRefused(
                sketch("ring")
                        .node(1, "A", "a")
                        .node(2, "B", "b")
                        .connect(1, 1, 2, 1)
                        .connect(2, 1, 1, 1)
                        .save(),
                "cycle");

        WorkflowSketch top = sketch("wire").node(1, "A", "a");
        top.metanode(2).connect(-1, 0, -1, 0).save();
        assertRefused(top.connect(2, 0, 2, 0).connect(2, 0, 1, 1).save(), "cycle");
    }

    @Test
    void aSmallArchiveCannotUnpackWithoutLimit() throws IOException {
        Path archive = WorkflowSketch.pack(sketch("flow").save(" ".repeat(17 << 20)), folder.resolve("flow.knwf"));

        assertThat(Files.size(archive)).isLessThan(100_000);
        assertRefused(archive, "limit of 16 MiB");
    }

    @Test
    void whatIsNotOneWorkflowIsNamed() throws IOException {
        assertRefused(folder, "holds no workflow.knime");
        assertRefused(folder.resolve("absent"), "no workflow folder or .knwf file");
        assertRefused(Files.writeString(folder.resolve("text.knwf"), "x,rho"), "intact .knwf");
        sketch("group/a").save();
        sketch("group/b").save();
        assertRefused(WorkflowSketch.pack(folder.resolve("group"), folder.resolve("group.knar")), "several workflows");
    }

    private Path soundWorkflow() throws IOException {
        WorkflowSketch top = sketch("flow")
                .variable("n", "INTEGER", "3")
                .node(1, "A", "a", model(Map.of("nx", "")), binding("nx", "used_variable", "n"));
        top.component(2).node(3, "B", "b").connect(91, 1, 3, 1).save();
        return top.connect(1, 1, 2, 1).save();
    }

    /** Whether it was read; anything but a workflow or a refusal fails the test. */
    private static boolean isRead(Path location) throws IOException {
        try {
            Workflow workflow = Workflow.read(location);
            workflow.nodes().forEach(node -> node.settings().values(workflow.variables()));
            return true;
        } catch (BadInputException refusal) {
            return false;
        }
    }

    @Test
    void randomDamageToAnArchiveGivesAWorkflowOrAMessage() throws IOException {
        Path archive = WorkflowSketch.pack(soundWorkflow(), folder.resolve("flow.knwf"));
        byte[] sound = Files.readAllBytes(archive);
        Random random = new Random(3);
        int refused = 0;
        for (int trial = 0; trial < 500; trial++) {
            byte[] damaged = sound.clone();
            damaged[random.nextInt(damaged.length)] = (byte) random.nextInt();
            refused += isRead(Files.write(archive, damaged)) ? 0 : 1;
        }
        assertThat(refused).isBetween(1, 499);
    }

    @Test
    void randomValuesInTheSettingsGiveAWorkflowOrAMessage() throws IOException {
        Path workflow = soundWorkflow();
        List<String> files = List.of(
                "workflow.knime",
                "A (#1)/settings.xml",
                "Component (#2)/settings.xml",
                "Component (#2)/workflow.knime");
        List<String> oddities = List.of(
                "",
                "-1",
                "1",
                "2",
                "91",
                "99999999999",
                "..",
                "/",
                "%%00000",
                "<",
                "workflow.knime",
                "cipher",
                "nodes");
        Random random = new Random(4);
        int refused = 0;
        for (int trial = 0; trial < 500; trial++) {
            Path file = workflow.resolve(files.get(random.nextInt(files.size())));
            String sound = Files.readString(file);
            List<MatchResult> values =
                    Pattern.compile("=\"([^\"]*)").matcher(sound).results().toList();
            MatchResult value = values.get(random.nextInt(values.size()));
            String oddity = oddities.get(random.nextInt(oddities.size()));
            Files.writeString(file, sound.substring(0, value.start(1)) + oddity + sound.substring(value.end(1)));
            refused += isRead(workflow) ? 0 : 1;
            Files.writeString(file, sound);
        }
        assertThat(refused).isBetween(1, 499);
    }
}
