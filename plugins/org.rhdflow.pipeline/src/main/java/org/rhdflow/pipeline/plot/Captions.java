package org.rhdflow.pipeline.plot;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rhdflow.pipeline.cases.CaseNames;
import org.rhdflow.pipeline.plot.figure.Lettering;

/** The titles of a field's panels, which name only what its table holds. */
record Captions(boolean withTimes) {
    /** The title for a name, which may be empty, and a time. */
    String of(String name, double time) {
        return Stream.of(name.equals(CaseNames.UNNAMED) ? "" : name, withTimes ? "t = " + Lettering.number(time) : "")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }
}
