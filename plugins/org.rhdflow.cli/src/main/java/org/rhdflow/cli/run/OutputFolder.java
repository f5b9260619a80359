package org.rhdflow.cli.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.rhdflow.cli.workflow.Node;
import org.rhdflow.pipeline.message.BadInputException;
import org.rhdflow.pipeline.message.Words;
import org.rhdflow.pipeline.operation.Operation;
import org.rhdflow.pipeline.operation.Port;

/** Names the files of a workflow's results. Whatever the workflow says, they lie directly in this folder. */
public final class OutputFolder {
    private final Path path;
    private final String workflowName;

    private OutputFolder(Path path, String workflowName) {
        this.path = path;
        this.workflowName = workflowName;
    }

    /** The folder that the user chose, or else {@code out/} and the workflow's name. */
    public static OutputFolder of(Path workflow, @Nullable Path chosen) {
        String name = String.valueOf(workflow.toAbsolutePath().normalize().getFileName())
                .replaceFirst("(?i)(?<=[^.])\\.(knwf|zip)$", "");
        if (chosen != null && Files.exists(chosen) && !Files.isDirectory(chosen)) {
            throw new BadInputException("--out " + chosen + " is a file, not a folder");
        }
        return new OutputFolder(chosen != null ? chosen : Path.of("out", name), name);
    }

    Path path() {
        return path;
    }

    /** Where KNIME saves the executed workflow. */
    Path executedWorkflow() {
        return path.resolve(workflowName + "-executed.knwf");
    }

    /** The file for an output port, such as {@code 2-integrate-field.csv}. */
    Path fileFor(Node node, Operation operation, Port output) {
        String content =
                operation.name().equals(output.name()) ? output.name() : operation.name() + "-" + output.name();
        String extension = output.kind() == Port.Kind.IMAGE ? ".png" : ".csv";
        return path.resolve(node.id().replace(':', '_') + "-" + content + extension);
    }

    /** The file for a path in a node's setting, of which only the last name counts. */
    Path fileNamed(String setting) {
        String name = setting.substring(Math.max(setting.lastIndexOf('/'), setting.lastIndexOf('\\')) + 1)
                .replaceAll("[\\p{Cc}:*?\"<>|]", "_");
        if (name.isBlank() || name.startsWith(".")) {
            throw new BadInputException(Words.quote(setting) + " does not end in the name of an ordinary file");
        }
        return prepare(path.resolve(name));
    }

    /** Makes the folder, and removes a link at the file's place, which would lead the writing elsewhere. */
    Path prepare(Path file) {
        try {
            if (!Files.isDirectory(path)) {
                Files.createDirectories(path);
            }
            if (Files.isSymbolicLink(file)) {
                Files.delete(file);
            }
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
