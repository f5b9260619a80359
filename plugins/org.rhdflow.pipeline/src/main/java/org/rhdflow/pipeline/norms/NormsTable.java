package org.rhdflow.pipeline.norms;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.rhdflow.pipeline.table.RowSink;

/** Writes measurements, each with its orders against the next coarser run of its series. */
final class NormsTable {

    private static final Norms NO_ORDERS = new Norms(Double.NaN, Double.NaN, Double.NaN);

    private NormsTable() {}

    static void write(List<Measurement> measurements, RowSink sink) {
        Map<List<?>, List<Measurement>> series = measurements.stream().collect(Collectors.groupingBy(NormsTable::key));
        for (Measurement run : measurements) {
            Optional<Measurement> coarser = nextCoarser(run, series.getOrDefault(key(run), List.of()));
            run.norms().forEach((variable, norms) -> {
                sink.text(run.caseName());
                sink.number(run.time());
                sink.text(variable);
                sink.integer(run.nx());
                if (run.ny() == 0) {
                    sink.missing();
                } else {
                    sink.integer(run.ny());
                }
                write(norms, sink);
                write(coarser.map(other -> orders(run, other, variable)).orElse(NO_ORDERS), sink);
                run.carried().accept(sink);
                sink.endRow();
            });
        }
    }

    /** Among the runs whose grids have the same proportions, if there are any. */
    private static Optional<Measurement> nextCoarser(Measurement run, List<Measurement> series) {
        List<Measurement> alike = series.stream().filter(run::isShapedLike).toList();
        return (alike.size() > 1 ? alike : series)
                .stream().filter(run::refines).max(Comparator.comparingLong(Measurement::cells));
    }

    private static List<?> key(Measurement run) {
        return List.of(run.series(), run.time());
    }

    private static Norms orders(Measurement run, Measurement coarser, String variable) {
        Norms own = run.norms().get(variable);
        Norms other = coarser.norms().get(variable);
        return own == null || other == null ? NO_ORDERS : own.ordersFrom(other, run.refinementOver(coarser));
    }

    private static void write(Norms norms, RowSink sink) {
        sink.numberOrMissing(norms.l1());
        sink.numberOrMissing(norms.l2());
        sink.numberOrMissing(norms.linf());
    }
}
