package org.rhdflow.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;

/** Starts the real KNIME with a configuration of its own, which adds the installed bundles and the probe. */
final class Knime {
    private final KnimeHome home = new KnimeHome();
    private final Path scratch;
    private final List<String> jvmOptions;

    /** @param moreIniLines lines as a user would add them at the end of knime.ini */
    Knime(Path scratch, String... moreIniLines) throws IOException {
        this.scratch = scratch;
        jvmOptions = new ArrayList<>(home.jvmOptions());
        jvmOptions.addAll(linesThatInstallingAdds());
        jvmOptions.addAll(List.of(moreIniLines));
        // The first keeps KNIME from sending usage statistics.
        jvmOptions.addAll(List.of("-Dknime.globaltimer.disable=true", "-Djava.awt.headless=true"));

        List<String> bundles = new ArrayList<>(home.bundleList());
        for (Path jar : Folders.files(Project.INSTALLED.resolve("plugins"), ".jar")) {
            try (var file = new JarFile(jar.toFile())) {
                Attributes manifest = file.getManifest().getMainAttributes();
                String name = manifest.getValue("Bundle-SymbolicName").split(";")[0];
                if (bundles.stream().noneMatch(line -> line.startsWith(name + ","))) {
                    bundles.add(bundleLine(name, manifest.getValue("Bundle-Version"), jar));
                }
            }
        }
        bundles.add(bundleLine("org.rhdflow.knime.probe", "1.0.0", compileProbe()));
        Path list = scratch.resolve("configuration").resolve(KnimeHome.BUNDLE_LIST);
        Files.createDirectories(list.getParent());
        Files.write(list, bundles);
        Files.copy(home.configuration("config.ini"), scratch.resolve("configuration/config.ini"));
    }

    static List<String> linesThatInstallingAdds() throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(Project.INSTALLED.resolve("knime.ini")));
        lines.removeAll(Files.readAllLines(Project.UNINSTALLED.resolve("knime.ini")));
        return lines;
    }

    /** The command that starts this KNIME, short of a workspace and an application. */
    List<String> command() throws IOException {
        List<String> command = new ArrayList<>(List.of(Programs.JAVA));
        command.addAll(jvmOptions);
        command.addAll(List.of(
                "-jar",
                home.launcher().toString(),
                "-configuration",
                scratch.resolve("configuration").toString()));
        return command;
    }

    /** Has the batch executor run a workflow and save it, and returns what it printed. */
    String batch(Path archive, Path saved, List<String> options) throws IOException, InterruptedException {
        List<String> arguments =
                new ArrayList<>(List.of("-reset", "-failonloaderror", "-workflowFile=" + archive, "-destDir=" + saved));
        arguments.addAll(options);
        return start("org.knime.product.KNIME_BATCH_APPLICATION", arguments);
    }

    /** Opens and executes workflows, and returns the report on each under its folder's name. */
    JsonNode execute(List<Path> workflows) throws IOException, InterruptedException {
        return execute(workflows, Map.of());
    }

    /** The same, where some workflows get other values for their integer variables, each as {@code name=value}. */
    JsonNode execute(List<Path> workflows, Map<Path, List<String>> variables) throws IOException, InterruptedException {
        List<String> arguments = new ArrayList<>();
        for (Path workflow : workflows) {
            variables.getOrDefault(workflow, List.of()).forEach(variable -> arguments.add("var:" + variable));
            arguments.add(workflow.toString());
        }
        return probe("execute", arguments);
    }

    /** Starts a workflow, cancels it when it is under way, and returns the report on it. */
    JsonNode cancel(Path workflow) throws IOException, InterruptedException {
        return probe("cancel", List.of(workflow.toString()))
                .get(workflow.getFileName().toString());
    }

    String log() throws IOException {
        return Files.readString(scratch.resolve("workspace/.metadata/knime/knime.log"));
    }

    private JsonNode probe(String action, List<String> workflows) throws IOException, InterruptedException {
        Path report = Files.createTempFile(scratch, "report", ".json");
        List<String> arguments = new ArrayList<>(List.of(action, report.toString()));
        arguments.addAll(workflows);
        start("org.rhdflow.knime.probe.application", arguments);
        return new ObjectMapper().readTree(report.toFile());
    }

    private String start(String application, List<String> arguments) throws IOException, InterruptedException {
        List<String> command = command();
        command.addAll(List.of(
                "-nosplash",
                "-consoleLog",
                "-data",
                scratch.resolve("workspace").toString(),
                "-application",
                application));
        command.addAll(arguments);
        return Programs.run(command);
    }

    private Path compileProbe() throws IOException {
        Path sources = Project.MODULE.resolve("src/probe");
        Path bundle = Folders.copy(sources.resolve("resources"), scratch.resolve("probe"));
        String classPath = home.classPath(scratch.resolve("unpacked")).stream()
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator));
        List<String> arguments =
                new ArrayList<>(List.of("-proc:none", "-nowarn", "-cp", classPath, "-d", bundle.toString()));
        Folders.files(sources, ".java").forEach(source -> arguments.add(source.toString()));
        int status = ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new));
        assertThat(status).as("javac's status for the probe").isZero();
        return bundle;
    }

    private static String bundleLine(String name, String version, Path location) {
        return String.join(
                ",", name, version, location.toFile().toURI().toString().replace(",", "%2C"), "4", "false");
    }
}
