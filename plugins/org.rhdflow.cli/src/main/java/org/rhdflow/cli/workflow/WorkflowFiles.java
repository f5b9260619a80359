package org.rhdflow.cli.workflow;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.Comparator;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.rhdflow.pipeline.message.BadInputException;

/**
 * The settings files of a workflow, in a folder or in a {@code .knwf} archive. An archive is read in place,
 * and no file outside the workflow can be reached.
 */
final class WorkflowFiles implements Closeable {
    static final String WORKFLOW_FILE = "workflow.knime";

    private static final int MAX_FILE_MIB = 16;
    private static final int MAX_TOTAL_MIB = 128;
    private static final int MAX_ARCHIVE_ENTRIES = 100_000;
    private static final long MAX_ARCHIVE_GIB = 16;

    private final Path root;
    private final @Nullable FileSystem archive;
    private final ConfigParser parser = new ConfigParser();
    private long bytesRead;

    private WorkflowFiles(Path root, @Nullable FileSystem archive) throws IOException {
        this.root = root.toRealPath();
        this.archive = archive;
    }

    /** Opens a workflow's folder, or an archive that holds one workflow. */
    static WorkflowFiles open(Path location) throws IOException {
        if (Files.isDirectory(location)) {
            if (!Files.exists(location.resolve(WORKFLOW_FILE))) {
                throw new BadInputException(location + " is not a KNIME workflow: it holds no " + WORKFLOW_FILE + ".");
            }
            return new WorkflowFiles(location, null);
        }
        if (!Files.isRegularFile(location)) {
            throw new BadInputException("There is no workflow folder or .knwf file at " + location + ".");
        }
        try {
            String folder = workflowFolderIn(location);
            FileSystem archive = FileSystems.newFileSystem(location);
            return new WorkflowFiles(archive.getPath("/", folder), archive);
        } catch (ZipException
                | EOFException
                | NoSuchFileException
                | ProviderNotFoundException
                | IllegalArgumentException e) {
            throw new BadInputException(location + " is neither a workflow's folder nor an intact .knwf archive.");
        }
    }

    /** Checks the archive's limits, and finds its one outermost workflow; those further in are metanodes. */
    private static String workflowFolderIn(Path location) throws IOException {
        try (ZipFile zip = new ZipFile(location.toFile())) {
            if (zip.size() > MAX_ARCHIVE_ENTRIES) {
                throw new BadInputException(
                        location + " has " + zip.size() + " entries; the limit is " + MAX_ARCHIVE_ENTRIES + ".");
            }
            if (zip.stream().mapToDouble(ZipEntry::getSize).sum() > (double) (MAX_ARCHIVE_GIB << 30)) {
                throw new BadInputException(
                        location + " unpacks to more than the limit of " + MAX_ARCHIVE_GIB + " GiB.");
            }
            List<String> folders = zip.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> ("/" + name).endsWith("/" + WORKFLOW_FILE))
                    .map(name -> name.substring(0, name.length() - WORKFLOW_FILE.length()))
                    .sorted(Comparator.comparingInt(String::length))
                    .toList();
            if (folders.isEmpty()) {
                throw new BadInputException(location + " is not a KNIME workflow: it holds no " + WORKFLOW_FILE + ".");
            }
            String outermost = folders.get(0);
            folders.stream()
                    .filter(folder -> !folder.startsWith(outermost))
                    .findFirst()
                    .ifPresent(other -> {
                        throw new BadInputException(location + " holds several workflows (" + outermost + ", " + other
                                + "). Export the one to run by itself.");
                    });
            return outermost;
        }
    }

    Path root() {
        return root;
    }

    /** The file that a settings file in the given folder refers to. */
    Path locate(Path folder, String reference) throws IOException {
        Path file;
        try {
            file = folder.resolve(reference).normalize();
        } catch (InvalidPathException e) {
            throw new BadInputException("The workflow refers to '" + reference + "', which is not a file name here.");
        }
        if (!file.startsWith(root) || (Files.exists(file) && !file.toRealPath().startsWith(root))) {
            throw new BadInputException("The workflow refers to '" + reference + "', which lies outside it.");
        }
        if (!Files.isRegularFile(file)) {
            throw new BadInputException("The workflow lacks its file '" + root.relativize(file) + "'.");
        }
        return file;
    }

    /** Reads a file that {@link #locate} found. Sizes are counted as they come, since an archive can misstate them. */
    Config read(Path file) throws IOException {
        String name = root.relativize(file).toString();
        byte[] content;
        try (InputStream in = Files.newInputStream(file)) {
            content = in.readNBytes((MAX_FILE_MIB << 20) + 1);
        } catch (ZipException | EOFException e) {
            throw damagedInArchive(name);
        }
        bytesRead += content.length;
        if (content.length > MAX_FILE_MIB << 20) {
            throw new BadInputException(
                    name + " is larger than the limit of " + MAX_FILE_MIB + " MiB for a settings file.");
        }
        if (bytesRead > MAX_TOTAL_MIB << 20) {
            throw new BadInputException(
                    "The workflow's settings are larger than the limit of " + MAX_TOTAL_MIB + " MiB.");
        }
        if (archive != null && !hasItsChecksum(file, content)) {
            throw damagedInArchive(name);
        }
        return parser.parse(content, name);
    }

    /** The JDK's zip file system does not compare them itself. */
    private static boolean hasItsChecksum(Path entry, byte[] content) throws IOException {
        CRC32 checksum = new CRC32();
        checksum.update(content);
        return Files.getAttribute(entry, "zip:crc").equals(checksum.getValue());
    }

    private static BadInputException damagedInArchive(String name) {
        return new BadInputException("The archive is damaged at " + name + ". Export the workflow again.");
    }

    @Override
    public void close() throws IOException {
        if (archive != null) {
            archive.close();
        }
    }
}
