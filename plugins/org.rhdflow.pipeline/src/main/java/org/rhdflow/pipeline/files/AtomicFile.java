package org.rhdflow.pipeline.files;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rhdflow.pipeline.message.BadInputException;

/** A file that is written under a hidden name beside its place, and renamed once it is whole and on the disk. */
public final class AtomicFile implements Output {
    private final Path target;
    private final Path part;
    private final FileChannel channel;
    private final OutputStream stream;

    private AtomicFile(Path target, Path part) throws IOException {
        this.target = target;
        this.part = part;
        channel = FileChannel.open(part, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        stream = Channels.newOutputStream(channel);
        part.toFile().deleteOnExit();
    }

    /** Begins the file, making its folder if need be. Whatever has its name, a link too, is replaced on commit. */
    public static AtomicFile create(Path target) throws IOException {
        if (Files.isDirectory(target)) {
            throw new BadInputException(target + " is a folder; name a file to write");
        }
        Path folder = Objects.requireNonNull(target.toAbsolutePath().getParent());
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        String prefix = "." + target.getFileName() + ".";
        try {
            removeAbandonedParts(folder, prefix);
            return new AtomicFile(
                    target, folder.resolve(prefix + ProcessHandle.current().pid() + ".part"));
        } catch (AccessDeniedException e) {
            throw new BadInputException("there is no permission to write " + target, e);
        }
    }

    /** Removes what processes that were killed left of the same file. */
    private static void removeAbandonedParts(Path folder, String prefix) throws IOException {
        Pattern partName = Pattern.compile(Pattern.quote(prefix) + "(\\d{1,18})\\.part");
        try (DirectoryStream<Path> parts = Files.newDirectoryStream(folder, ".*.part")) {
            for (Path part : parts) {
                Matcher name = partName.matcher(String.valueOf(part.getFileName()));
                if (name.matches() && !isAnotherLiveProcess(Long.parseLong(name.group(1)))) {
                    Files.deleteIfExists(part);
                }
            }
        }
    }

    /** In a container, a process often has the same id as the one before it. */
    private static boolean isAnotherLiveProcess(long pid) {
        return pid != ProcessHandle.current().pid() && ProcessHandle.of(pid).isPresent();
    }

    @Override
    public OutputStream stream() {
        return stream;
    }

    @Override
    public void commit() throws IOException {
        channel.force(false);
        channel.close();
        Files.move(part, target, StandardCopyOption.ATOMIC_MOVE);
    }

    @Override
    public void close() throws IOException {
        channel.close();
        Files.deleteIfExists(part);
    }
}
