package org.rhdflow.pipeline.files;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Where a result goes. A file appears only on {@link #commit}, and closing without that leaves nothing behind. */
public interface Output extends Closeable {
    /** The stream to write to, which is not buffered. */
    OutputStream stream();

    /** Declares the result whole. */
    void commit() throws IOException;

    /** The file that a user named. A link is followed, and a device or pipe is written as it is. */
    static Output to(Path file) throws IOException {
        if (!Files.exists(file)) {
            return AtomicFile.create(file);
        }
        if (Files.isRegularFile(file) || Files.isDirectory(file)) {
            return AtomicFile.create(Files.isSymbolicLink(file) ? file.toRealPath() : file);
        }
        OutputStream device = Files.newOutputStream(file);
        return new StreamOutput(device, device);
    }

    /** A stream that stays open, such as standard output. */
    static Output to(OutputStream stream) {
        return new StreamOutput(stream, () -> {});
    }
}
