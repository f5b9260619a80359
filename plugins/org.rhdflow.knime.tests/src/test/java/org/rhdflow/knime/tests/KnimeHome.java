package org.rhdflow.knime.tests;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Reads the KNIME installation in {@code knime.home}. The tests never change it. */
final class KnimeHome {
    /** Equinox's list of bundles: name, version, location, start level and whether to start it, on each line. */
    static final String BUNDLE_LIST = "org.eclipse.equinox.simpleconfigurator/bundles.info";

    private static final List<String> CORE_BUNDLES = List.of(
            "org.knime.core",
            "org.knime.shared",
            "org.eclipse.osgi",
            "org.eclipse.core",
            "org.eclipse.equinox",
            "com.fasterxml.jackson");

    private final Path folder = Project.ROOT.resolve(System.getProperty("knime.home"));

    Path configuration(String file) {
        return folder.resolve("configuration").resolve(file);
    }

    /** The lines of the list of bundles, less any of RHD Flow that is installed already. */
    List<String> bundleList() throws IOException {
        return Files.readAllLines(configuration(BUNDLE_LIST)).stream()
                .filter(line -> !line.startsWith("org.rhdflow."))
                .toList();
    }

    /** The options for the JVM in knime.ini. */
    List<String> jvmOptions() throws IOException {
        List<String> lines = Files.readAllLines(folder.resolve("knime.ini")).stream()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .toList();
        return lines.subList(lines.indexOf("-vmargs") + 1, lines.size());
    }

    Path launcher() throws IOException {
        return bundles().get("org.eclipse.equinox.launcher");
    }

    /** The core bundles of KNIME and Eclipse, and the jars inside them, which are unpacked if need be. */
    List<Path> classPath(Path scratch) throws IOException {
        List<Path> path = new ArrayList<>();
        for (Map.Entry<String, Path> bundle : bundles().entrySet()) {
            Path location = bundle.getValue();
            if (CORE_BUNDLES.stream().noneMatch(bundle.getKey()::startsWith)) {
                continue;
            }
            if (Files.isRegularFile(location) && bundle.getKey().startsWith("org.knime.")) {
                try (FileSystem jar = FileSystems.newFileSystem(location)) {
                    location = Folders.copy(jar.getPath("/"), scratch.resolve(bundle.getKey()));
                }
            }
            path.add(location);
            if (Files.isDirectory(location)) {
                path.addAll(Folders.files(location, ".jar"));
            }
        }
        return path;
    }

    private Map<String, Path> bundles() throws IOException {
        Map<String, Path> bundles = new TreeMap<>();
        bundleList().stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split(","))
                .forEach(fields -> bundles.put(fields[0], Path.of(folder.toUri().resolve(fields[2]))));
        return bundles;
    }
}
