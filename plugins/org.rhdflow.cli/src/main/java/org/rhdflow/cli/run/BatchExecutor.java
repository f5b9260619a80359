package org.rhdflow.cli.run;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.rhdflow.cli.job.Console;
import org.rhdflow.cli.workflow.UnpackedWorkflow;
import org.rhdflow.cli.workflow.Variable;
import org.rhdflow.pipeline.files.AtomicFile;
import org.rhdflow.pipeline.message.BadInputException;
import org.rhdflow.pipeline.message.RunFailedException;

/** Hands a whole workflow to the batch executor of a KNIME installation. The workflow itself is not saved over. */
public final class BatchExecutor {
    /** Where the launcher lies in an installation: on Linux, on Windows (with a console, or not), and on macOS. */
    private static final List<String> LAUNCHERS = List.of("knime", "knimec.exe", "knime.exe", "Contents/MacOS/knime");

    private static final int BAD_OPTIONS = 2;
    private static final int LOAD_FAILED = 3;
    private static final int EXECUTION_FAILED = 4;

    private final Path launcher;
    private final Console console;

    public BatchExecutor(Path installation, Console console) {
        this.console = console;
        launcher = LAUNCHERS.stream()
                .map(installation.toAbsolutePath()::resolve)
                .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "--knime " + installation + " is not a KNIME installation: it holds no program 'knime'"));
    }

    /** Executes the workflow from scratch, and saves it with its tables and images in the folder. */
    public void run(Path workflow, Map<String, Variable> variables, OutputFolder folder)
            throws IOException, InterruptedException {
        Path result = folder.executedWorkflow();
        Path scratch = Files.createTempDirectory("rhd-knime-");
        try (AtomicFile file = AtomicFile.create(result)) {
            Path saved = scratch.resolve(String.valueOf(result.getFileName()).replaceFirst("knwf$", "zip"));
            Path workspace = scratch.resolve("workspace");
            int status;
            if (Files.isDirectory(workflow)) {
                status = execute(command(workflow, variables, workspace, saved));
            } else {
                UnpackedWorkflow unpacked = new UnpackedWorkflow(workflow, scratch.resolve("workflow"));
                status = execute(command(unpacked.folder(), variables, workspace, saved));
                unpacked.keepWrittenData(folder.path());
            }
            if (Files.exists(saved)) {
                Files.copy(saved, file.stream());
                file.commit();
                console.info(
                        "The executed workflow is " + result.toAbsolutePath().normalize());
            }
            requireSuccess(status);
        } finally {
            deleteTree(scratch);
        }
    }

    private List<String> command(Path workflow, Map<String, Variable> variables, Path workspace, Path saved) {
        List<String> command = new ArrayList<>(List.of(
                launcher.toString(),
                "--launcher.suppressErrors",
                "-nosplash",
                "-data",
                workspace.toString(),
                "-application",
                "org.knime.product.KNIME_BATCH_APPLICATION",
                "-reset",
                "-workflowDir=" + workflow.toAbsolutePath().normalize(),
                "-destFile=" + saved));
        variables.forEach((name, variable) -> command.add("-workflow.variable=" + quote(name) + ","
                + quote(variable.value()) + "," + variable.type().batchName()));
        return command;
    }

    /** The batch executor splits the option at commas, which formulas and lists have too. */
    private static String quote(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    private int execute(List<String> command) throws IOException, InterruptedException {
        Process knime = new ProcessBuilder(command).redirectErrorStream(true).start();
        Thread stopKnime = new Thread(() -> {
            knime.descendants().forEach(ProcessHandle::destroy);
            knime.destroy();
        });
        Runtime.getRuntime().addShutdownHook(stopKnime);
        knime.getOutputStream().close();
        try (BufferedReader messages = knime.inputReader()) {
            messages.lines().forEach(console::info);
        }
        return knime.waitFor();
    }

    private static void requireSuccess(int status) {
        if (status == BAD_OPTIONS || status == LOAD_FAILED) {
            throw new BadInputException("KNIME could not load the workflow; its messages are above");
        } else if (status == EXECUTION_FAILED) {
            throw new RunFailedException(List.of("KNIME could not execute all nodes; its messages are above"));
        } else if (status != 0) {
            throw new RunFailedException(List.of("KNIME ended with status " + status
                    + ". From 5.9 on, its batch executor is an extension that has to be installed."));
        }
    }

    private static void deleteTree(Path folder) throws IOException {
        try (Stream<Path> tree = Files.walk(folder)) {
            for (Path file : tree.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
