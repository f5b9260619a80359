package org.rhdflow.pipeline.plot;

import java.util.ArrayList;
import java.util.List;
import org.rhdflow.pipeline.plot.figure.Curve;
import org.rhdflow.pipeline.plot.figure.Pen;

/** The series of a table and of its reference, which may have none. */
record Comparison(List<Series> series, List<Series> references) {
    /** Longer series, such as a run log's, are drawn without markers. */
    private static final int MOST_MARKERS = 40;

    /** The curves of one column against another. A reference is dashed, in the colour of its namesake. */
    List<Curve> curves(String x, String y) {
        List<Curve> curves = new ArrayList<>();
        for (Series own : series) {
            Pen.Trace trace = own.rows().size() <= MOST_MARKERS ? Pen.Trace.MARKED_LINE : Pen.Trace.LINE;
            curves.add(own.curve(x, y, new Pen(trace, curves.size())));
        }
        List<String> names = series.stream().map(Series::name).toList();
        for (Series reference : references) {
            boolean paired = names.size() > 1 && names.contains(reference.name());
            Pen pen = new Pen(Pen.Trace.DASHED_LINE, paired ? names.indexOf(reference.name()) : Pen.BLACK);
            curves.add(reference.asReference().curve(x, y, pen));
        }
        return curves;
    }
}
