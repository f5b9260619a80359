package org.rhdflow.cli.reproduce;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A preset on one of the paper's grids.
 *
 * @param scheme the settings that differ from, or spell out, those of {@code scheme=paper}
 */
record Run(String preset, GridSize cells, Map<String, String> scheme) {
    static Run of(String preset, int... cells) {
        return new Run(preset, GridSize.of(cells), Map.of());
    }

    Run with(String setting, String value) {
        Map<String, String> changed = new LinkedHashMap<>(scheme);
        changed.put(setting, value);
        return new Run(preset, cells, changed);
    }

    @Override
    public String toString() {
        return scheme.entrySet().stream()
                .map(setting -> ", " + setting)
                .collect(Collectors.joining("", preset + " on " + cells + " cells", ""));
    }
}
