package org.rhdflow.cli.workflow;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes the parts of a workflow's files that the runner reads, for shapes that no shipped example has. */
public final class WorkflowSketch {
    private final Path folder;
    private final StringBuilder nodes = new StringBuilder();
    private final StringBuilder connections = new StringBuilder();
    private final StringBuilder variables = new StringBuilder();
    private int keys;

    public WorkflowSketch(Path folder) throws IOException {
        this.folder = Files.createDirectories(folder);
    }

    public static String entry(String key, String type, Object value) {
        String escaped =
                value.toString().replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
        return "<entry key=\"" + key + "\" type=\"" + type + "\" value=\"" + escaped + "\"/>";
    }

    public static String config(String key, CharSequence content) {
        return "<config key=\"" + key + "\">" + content + "</config>";
    }

    /** Saved settings, all text. */
    public static String model(Map<String, String> settings) {
        StringBuilder entries = new StringBuilder();
        settings.forEach((key, value) -> entries.append(entry(key, "xstring", value)));
        return config("model", entries);
    }

    /** Binds a setting to a variable, in the role {@code used_variable} or {@code exposed_variable}. */
    public static String binding(String setting, String role, String variable) {
        String tree = config("tree", config(setting, entry(role, "xstring", variable)));
        return config("variables", entry("version", "xstring", "V_2019_09_13") + tree);
    }

    public WorkflowSketch node(int id, String name, String factory, String... settings) throws IOException {
        String file = name + " (#" + id + ")/settings.xml";
        write(
                file,
                entry("node-name", "xstring", name) + entry("factory", "xstring", factory) + String.join("", settings));
        return reference(id, file);
    }

    /** Lists a node whose settings are in the given file. */
    public WorkflowSketch reference(int id, String file) {
        nodes.append(config("node_" + keys++, entry("id", "xint", id) + entry("node_settings_file", "xstring", file)));
        return this;
    }

    /** The content of a new metanode, in which node -1 stands for its ports. */
    public WorkflowSketch metanode(int id) throws IOException {
        reference(id, "Metanode (#" + id + ")/workflow.knime");
        return new WorkflowSketch(folder.resolve("Metanode (#" + id + ")"));
    }

    /** The content of a new component, with its input and output as nodes 91 and 92. */
    public WorkflowSketch component(int id) throws IOException {
        String name = "Component (#" + id + ")";
        write(name + "/settings.xml", entry("virtual-in-ID", "xint", 91) + entry("virtual-out-ID", "xint", 92));
        reference(id, name + "/settings.xml");
        return new WorkflowSketch(folder.resolve(name))
                .node(91, "Component Input", "org.knime.Input")
                .node(92, "Component Output", "org.knime.Output");
    }

    public WorkflowSketch connect(int source, int sourcePort, int destination, int destinationPort) {
        connections.append(config(
                "connection_" + keys++,
                entry("sourceID", "xint", source)
                        + entry("sourcePort", "xint", sourcePort)
                        + entry("destID", "xint", destination)
                        + entry("destPort", "xint", destinationPort)));
        return this;
    }

    public WorkflowSketch variable(String name, String type, String value) {
        variables.append(config(
                "Var_" + keys++,
                entry("name", "xstring", name) + entry("class", "xstring", type) + entry("value", "xstring", value)));
        return this;
    }

    /** Writes workflow.knime, and gives its folder. */
    public Path save(String... more) throws IOException {
        write(
                "workflow.knime",
                config("workflow_variables", variables)
                        + config("nodes", nodes)
                        + config("connections", connections)
                        + String.join("", more));
        return folder;
    }

    private void write(String name, String content) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        Files.writeString(file, config(file.getFileName().toString(), content));
    }

    /** Packs a folder as KNIME exports it, under its own name. */
    public static Path pack(Path folder, Path archive) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive));
                Stream<Path> tree = Files.walk(folder)) {
            for (Path file : tree.filter(Files::isRegularFile).toList()) {
                zip.putNextEntry(new ZipEntry(
                        folder.getParent().relativize(file).toString().replace('\\', '/')));
                Files.copy(file, zip);
            }
        }
        return archive;
    }
}
