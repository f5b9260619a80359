package org.rhdflow.cli.reproduce;

import java.io.IOException;
import java.nio.file.Path;

/** A table or figure of the paper. */
interface Exhibit {
    /** Its name on the command line, with the paper's number: {@code table-1}, {@code figure-15}. */
    String name();

    /** What it shows, in a line. */
    String caption();

    /** The ending of its file's name. */
    String suffix();

    /** Runs what it needs, and writes the result last. */
    void make(Steps steps, Path result) throws IOException;
}
