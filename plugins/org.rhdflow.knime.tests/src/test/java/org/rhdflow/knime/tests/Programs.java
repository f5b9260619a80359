package org.rhdflow.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs Java programs as processes. */
final class Programs {
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private Programs() {}

    /** Runs {@code rhd run} on a workflow, and returns the folder of its tables. */
    static Path rhdRun(Path workflow, Path out, List<String> options) throws IOException, InterruptedException {
        Path jar = Project.ROOT.resolve("plugins/org.rhdflow.cli/target/rhd.jar");
        List<String> command = new ArrayList<>(
                List.of(JAVA, "-jar", jar.toString(), "run", workflow.toString(), "--out", out.toString()));
        command.addAll(options);
        run(command);
        return out;
    }

    /** Runs a command that must succeed, and returns all that it printed. */
    static String run(List<String> command) throws IOException, InterruptedException {
        Path log = Files.createTempFile(Project.MODULE.resolve("target"), "process", ".log");
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(process.waitFor(15, TimeUnit.MINUTES))
                    .as("%s ends", command)
                    .isTrue();
        } finally {
            process.destroyForcibly();
        }
        String output = new String(Files.readAllBytes(log), Charset.defaultCharset());
        assertThat(process.exitValue())
                .as("the exit status of %s, which printed%n%s", command, output)
                .isZero();
        return output;
    }
}
