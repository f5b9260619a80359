package org.rhdflow.cli.job;

import java.nio.charset.Charset;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A table to read.
 *
 * @param path its file, or {@link Job#STANDARD_STREAM}
 * @param codePage its encoding, if the user named one
 */
public record TableFile(Path path, @Nullable Charset codePage) {
    boolean isStandardInput() {
        return path.equals(Job.STANDARD_STREAM);
    }
}
