package org.rhdflow.cli;

import java.nio.file.Path;

/** Places in the project, for tests, which run in this module's folder. */
final class Checkout {
    static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();
    static final Path EXAMPLES = ROOT.resolve("examples");
    static final Path JAR = Path.of("target/rhd.jar").toAbsolutePath();

    private Checkout() {}
}
