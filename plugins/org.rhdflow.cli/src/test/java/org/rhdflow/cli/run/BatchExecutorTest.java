package org.rhdflow.cli.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rhdflow.cli.command.Invocation;
import org.rhdflow.cli.workflow.WorkflowSketch;

/** What is passed to a launcher and made of its status. The nodes' tests hand workflows to a real KNIME. */
@DisabledOnOs(OS.WINDOWS)
class BatchExecutorTest {
    @TempDir
    Path folder;

    private void launcher(String commands) throws IOException {
        Path launcher = Files.writeString(folder.resolve("knime"), "#!/bin/sh\n" + commands + "\n");
        assertThat(launcher.toFile().setExecutable(true)).isTrue();
    }

    @Test
    void whatNodesWriteIntoAnArchivesDataFolderIsKept() throws IOException {
        launcher("for a; do case $a in -workflowDir=*) cd \"${a#*=}/data\" && cp given.csv written.csv;; esac; done");
        Path workflow = new WorkflowSketch(folder.resolve("flow")).save();
        Files.writeString(Files.createDirectory(workflow.resolve("data")).resolve("given.csv"), "x,rho");
        Path archive = WorkflowSketch.pack(workflow, folder.resolve("flow.knwf"));

        Invocation.rhd("run", archive, "--knime", folder, "--out", folder.resolve("out"))
                .succeeds();

        assertThat(folder.resolve("out/data").toFile().list()).containsExactly("written.csv");
        assertThat(folder.resolve("out/data/written.csv")).hasContent("x,rho");
    }

    @ParameterizedTest
    @CsvSource({"0,0", "2,2", "3,2", "4,4", "13,4"})
    void passesTypedVariablesAndTranslatesTheStatus(int launcherStatus, int status) throws IOException {
        launcher("printf '%s\\n' \"$@\"; exit " + launcherStatus);
        Path workflow = new WorkflowSketch(folder.resolve("my flow"))
                .variable("end", "DOUBLE", "0.4")
                .variable("rho", "STRING", "1")
                .save();

        Invocation run = Invocation.rhd(
                "run",
                workflow,
                "--knime",
                folder,
                "--out",
                folder.resolve("out"),
                "--var",
                "end=2",
                "--var",
                "rho=max(x,1)");

        assertThat(run.status()).isEqualTo(status);
        assertThat(run.err().lines())
                .contains(
                        "-reset",
                        "-workflowDir=" + workflow,
                        "-workflow.variable=\"end\",\"2.0\",double",
                        "-workflow.variable=\"rho\",\"max(x,1)\",String");
    }
}
