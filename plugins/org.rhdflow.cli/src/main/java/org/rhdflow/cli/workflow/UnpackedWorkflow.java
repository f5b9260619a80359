package org.rhdflow.cli.workflow;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.rhdflow.pipeline.files.AtomicFile;
import org.rhdflow.pipeline.message.BadInputException;

/**
 * A {@code .knwf} unpacked for KNIME to execute. Given the archive, KNIME would unpack it to a folder of its own, and
 * delete with that folder what nodes have written into the workflow's data area.
 */
public final class UnpackedWorkflow {
    /** Marks the files that came from the archive, so that those written later stand out. */
    private static final FileTime UNPACKED = FileTime.fromMillis(0);

    private final Path folder;

    /** Unpacks the archive into a new folder. */
    public UnpackedWorkflow(Path archive, Path folder) throws IOException {
        this.folder = folder.normalize();
        try (WorkflowFiles files = WorkflowFiles.open(archive)) {
            for (Path entry : filesUnder(files.root())) {
                Path file = this.folder
                        .resolve(files.root().relativize(entry).toString())
                        .normalize();
                if (!file.startsWith(this.folder)) {
                    throw new BadInputException(archive + " has an entry outside its workflow: " + entry);
                }
                Files.createDirectories(Objects.requireNonNull(file.getParent()));
                Files.copy(entry, file);
                Files.setLastModifiedTime(file, UNPACKED);
            }
        }
    }

    public Path folder() {
        return folder;
    }

    /** Copies what has been written into the data area since unpacking to {@code data} in the given folder. */
    public void keepWrittenData(Path destination) throws IOException {
        for (Path file : filesUnder(folder)) {
            if (file.startsWith(folder.resolve("data"))
                    && !Files.getLastModifiedTime(file).equals(UNPACKED)) {
                try (AtomicFile copy = AtomicFile.create(destination.resolve(folder.relativize(file)))) {
                    Files.copy(file, copy.stream());
                    copy.commit();
                }
            }
        }
    }

    private static List<Path> filesUnder(Path root) throws IOException {
        try (Stream<Path> tree = Files.walk(root)) {
            return tree.filter(Files::isRegularFile).toList();
        }
    }
}
