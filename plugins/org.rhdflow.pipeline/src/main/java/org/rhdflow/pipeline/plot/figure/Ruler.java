package org.rhdflow.pipeline.plot.figure;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;

/**
 * What an axis or a colour bar measures.
 *
 * @param span the part that is shown, in positions on the scale
 */
public record Ruler(String label, Scale scale, Interval span) {

    /** Values that differ by less than this share of their size are one value with round-off. */
    private static final double ROUND_OFF = 1e-10;

    /** Half the span around a constant: a share of its size, or decades on a logarithmic scale. */
    private static final double AROUND_CONSTANT = 0.1;

    /** A ruler over the given values, whose ends must have a place on the scale. */
    public static Ruler over(String label, Scale scale, Interval values) {
        return new Ruler(label, scale, new Interval(scale.position(values.min()), scale.position(values.max())));
    }

    /** The shortest ruler that holds all those values that have a place on the scale. */
    public static Ruler around(String label, Scale scale, DoubleStream values) {
        DoubleSummaryStatistics positions =
                values.map(scale::position).filter(Double::isFinite).summaryStatistics();
        if (positions.getCount() == 0) {
            return new Ruler(label, scale, new Interval(0, 1));
        }
        double min = positions.getMin();
        double max = positions.getMax();
        double size = scale == Scale.LOG ? 1 : Math.max(Math.abs(min), Math.abs(max));
        if (max - min > ROUND_OFF * size) {
            return new Ruler(label, scale, new Interval(min, max));
        }
        double half = size == 0 ? 1 : AROUND_CONSTANT * size;
        return new Ruler(label, scale, new Interval(min - half, max + half));
    }

    /** This ruler with a little room at both ends, so that no curve runs along the frame. */
    public Ruler withRoom() {
        return new Ruler(label, scale, new Interval(span.at(-0.05), span.at(1.05)));
    }

    /** This ruler with 0 in its middle, if it is linear and holds values of both signs. */
    public Ruler centredOnZero() {
        double reach = Math.max(-span.min(), span.max());
        return scale == Scale.LINEAR && span.min() < 0 && span.max() > 0
                ? new Ruler(label, scale, new Interval(-reach, reach))
                : this;
    }

    /** Whether the value lies in the part that is shown. */
    public boolean shows(double value) {
        return span.contains(scale.position(value));
    }
}
