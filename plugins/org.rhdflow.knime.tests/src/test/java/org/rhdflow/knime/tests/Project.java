package org.rhdflow.knime.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Where the project's sources and products are. */
final class Project {
    static final Path ROOT = Path.of(System.getProperty("project.root"));
    static final Path MODULE = ROOT.resolve("plugins/org.rhdflow.knime.tests");
    static final Path EXAMPLES = ROOT.resolve("examples");
    static final Path RELEASES = ROOT.resolve("releases");
    /** Workflows as KNIME 5.8 saved them with release 1.0. They stand for our users', so they are never saved again. */
    static final Path FIXTURES = RELEASES.resolve("1/workflows");

    /** Workflows that KNIME 5.8 saved for these tests. A node that a test looks at has a label. */
    static final Path WORKFLOWS = MODULE.resolve("src/test/workflows");

    static final Path SITE = ROOT.resolve("update-site/target/rhd-flow-update-site.zip");
    /** Where the p2 director has installed the feature from the site. */
    static final Path INSTALLED = MODULE.resolve("target/installed");

    /** Where the director has installed the feature, and then uninstalled it. */
    static final Path UNINSTALLED = MODULE.resolve("target/uninstalled");

    private Project() {}

    static List<String> examples() throws IOException {
        return Folders.list(EXAMPLES).stream()
                .filter(folder -> Files.exists(folder.resolve("workflow.knime")))
                .map(folder -> folder.getFileName().toString())
                .toList();
    }

    /** The examples that need only KNIME's core and base nodes. {@link ViewsIT} takes the other one. */
    static List<String> examplesWithoutViews() throws IOException {
        return examples().stream()
                .filter(example -> !example.equals(ViewsIT.EXAMPLE))
                .toList();
    }

    static Path archive(String example) {
        return EXAMPLES.resolve("target/" + example + ".knwf");
    }
}
