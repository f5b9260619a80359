package org.rhdflow.pipeline.cases;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rhdflow.pipeline.message.BadInputException;
import org.rhdflow.pipeline.message.Names;

/** The built-in problems, each a row of cells as a user could have typed it. */
public final class Presets {
    private static final Pattern HEADING = Pattern.compile("\\[(\\S+)(?: : (\\S+))?] (.+)");
    private static final Map<String, Preset> ALL = load();

    private record Preset(String description, Map<String, String> cells) {}

    private Presets() {}

    /** The names, 1D problems first. */
    public static List<String> names() {
        return List.copyOf(ALL.keySet());
    }

    /**
     * A preset's cells by column.
     *
     * @throws BadInputException with the nearest name if there is no such preset
     */
    public static Map<String, String> values(String name) {
        return Collections.unmodifiableMap(find(name).cells());
    }

    /** Whether a name is among a preset's definitions. */
    public static boolean defines(String preset, String name) {
        return Definitions.parse(values(preset).getOrDefault("definitions", "")).containsKey(Names.normalise(name));
    }

    /** What a preset is, in a few words. */
    public static String description(String name) {
        return find(name).description();
    }

    /** A typed name in its proper spelling. */
    static String spell(String typed) {
        String name = Names.normalise(typed).replace('_', '-');
        if (!ALL.containsKey(name)) {
            throw Names.unknown("preset", typed, ALL.keySet());
        }
        return name;
    }

    private static Preset find(String name) {
        return Objects.requireNonNull(ALL.get(spell(name)));
    }

    private static Map<String, Preset> load() {
        Map<String, Preset> presets = new LinkedHashMap<>();
        Map<String, String> cells = new LinkedHashMap<>();
        for (String line :
                text().replace("\r", "").replace("\n    ", " ").lines().toList()) {
            Matcher heading = HEADING.matcher(line);
            if (heading.matches()) {
                String parent = heading.group(2);
                cells = new LinkedHashMap<>(
                        parent == null
                                ? Map.of()
                                : Objects.requireNonNull(presets.get(parent)).cells());
                presets.put(heading.group(1), new Preset(heading.group(3), cells));
            } else if (!line.isBlank() && !line.startsWith("#")) {
                String[] cell = line.split(" = ", 2);
                cells.merge(
                        cell[0],
                        cell[1],
                        (old, now) -> cell[0].equals("definitions") ? Definitions.merge(old, now) : now);
            }
        }
        return presets;
    }

    private static String text() {
        try (InputStream in = Objects.requireNonNull(Presets.class.getResourceAsStream("presets.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
