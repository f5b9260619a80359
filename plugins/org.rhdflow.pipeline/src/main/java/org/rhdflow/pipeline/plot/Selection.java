package org.rhdflow.pipeline.plot;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.rhdflow.pipeline.formula.Numbers;
import org.rhdflow.pipeline.message.BadInputException;
import org.rhdflow.pipeline.message.Names;
import org.rhdflow.pipeline.message.Words;
import org.rhdflow.pipeline.settings.Settings;

/** The cases and times to draw; all, where none is named. */
record Selection(String cases, List<Double> times) {
    /** Titles show six digits of a time, and users type what they see. */
    private static final double SAME_TIME = 1e-5;

    static Selection of(Settings settings) {
        return new Selection(
                settings.text(PlotSettings.CASES),
                Arrays.stream(settings.numbers(PlotSettings.TIMES)).boxed().toList());
    }

    /**
     * The items of the chosen cases and times, in their order.
     *
     * @throws BadInputException if a case or time was named that no item has
     */
    <T> List<T> pick(List<T> items, Function<T, String> caseOf, ToDoubleFunction<T> timeOf) {
        List<T> picked = items;
        if (!cases.isEmpty()) {
            Set<String> names = namedCases(items.stream().map(caseOf).distinct().toList());
            picked = picked.stream()
                    .filter(item -> names.contains(caseOf.apply(item)))
                    .toList();
        }
        if (!times.isEmpty()) {
            List<Double> held = picked.stream()
                    .map(timeOf::applyAsDouble)
                    .distinct()
                    .sorted()
                    .toList();
            Set<Double> named = times.stream().map(time -> nearest(time, held)).collect(Collectors.toSet());
            picked = picked.stream()
                    .filter(item -> named.contains(timeOf.applyAsDouble(item)))
                    .toList();
        }
        return picked;
    }

    private Set<String> namedCases(List<String> held) {
        List<String> names = held.contains(cases) ? List.of(cases) : Numbers.split(cases, ",");
        for (String name : names) {
            if (!held.contains(name)) {
                throw Names.unknown("case", name, held).at("setting 'cases'");
            }
        }
        return Set.copyOf(names);
    }

    private static double nearest(double time, List<Double> held) {
        return held.stream()
                .filter(candidate -> Math.abs(time - candidate) <= SAME_TIME * Math.abs(candidate))
                .min(Comparator.comparingDouble(candidate -> Math.abs(candidate - time)))
                .orElseThrow(() -> new BadInputException("setting 'times': the table has no time %s. Its times: %s"
                        .formatted(
                                Words.number(time),
                                Words.quote(held.stream().map(Words::rounded).collect(Collectors.joining(" "))))));
    }
}
