package org.rhdflow.pipeline.files;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;

/** An output that cannot be taken back, such as a pipe. */
record StreamOutput(OutputStream stream, Closeable closer) implements Output {
    @Override
    public void commit() throws IOException {
        stream.flush();
    }

    @Override
    public void close() throws IOException {
        closer.close();
    }
}
