package org.rhdflow.cli.csv;

import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.rhdflow.pipeline.message.BadInputException;

/** The bytes of a file or a pipe, with a name for messages and a measure of progress. */
public final class Input extends FilterInputStream {
    private final String name;
    private final long size;
    private long position;

    private Input(InputStream in, String name, long size) {
        super(in);
        this.name = name;
        this.size = size;
    }

    /** Opens a file that a user named. */
    public static Input from(Path file) throws IOException {
        if (!Files.exists(file)) {
            throw new BadInputException("there is no file " + file);
        } else if (Files.isDirectory(file)) {
            throw new BadInputException(file + " is a folder, not a table");
        } else if (!Files.isReadable(file)) {
            throw new BadInputException("there is no permission to read " + file);
        }
        // The stream of Files.newInputStream seeks, which a named pipe does not allow.
        return new Input(new FileInputStream(file.toFile()), file.toString(), Files.size(file));
    }

    /** A stream of unknown length. */
    public static Input from(InputStream stream, String name) {
        return new Input(stream, name, 0);
    }

    public String name() {
        return name;
    }

    /** The share that has been read, or 0 if the length is not known. */
    public double fractionRead() {
        return size == 0 ? 0 : Math.min(1, (double) position / size);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = in.read(buffer, offset, length);
        position += Math.max(count, 0);
        return count;
    }
}
