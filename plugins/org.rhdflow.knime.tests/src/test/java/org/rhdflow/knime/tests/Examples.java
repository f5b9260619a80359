package org.rhdflow.knime.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** How the tests run each example. */
final class Examples {
    /** What stands in for KNIME's own node 1 under {@code rhd run}. */
    private static final Map<String, String> INPUTS =
            Map.of("transverse-sweep", "data/velocities.csv", "own-data", "data/initial.csv");

    /** A small grid keeps the 2D run short, and shows that a variable reaches its setting. */
    private static final Map<String, Integer> CELLS = Map.of("riemann-2d", 40);

    private Examples() {}

    static List<String> runOptions(String example) {
        List<String> options = new ArrayList<>();
        if (INPUTS.containsKey(example)) {
            options.addAll(
                    List.of("--input", "1=" + Project.EXAMPLES.resolve(example).resolve(INPUTS.get(example))));
        }
        if (CELLS.containsKey(example)) {
            options.addAll(List.of("--var", "cells=" + CELLS.get(example)));
        }
        return options;
    }

    static List<String> batchOptions(String example) {
        return CELLS.containsKey(example)
                ? List.of("-workflow.variable=cells," + CELLS.get(example) + ",int")
                : List.of();
    }
}
