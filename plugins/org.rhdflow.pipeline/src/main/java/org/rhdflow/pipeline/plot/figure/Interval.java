package org.rhdflow.pipeline.plot.figure;

/** The closed interval from {@code min} to {@code max}. */
public record Interval(double min, double max) {

    /** The distance between the ends. */
    public double length() {
        return max - min;
    }

    /** Whether the value lies between the ends or on one. */
    public boolean contains(double value) {
        return min <= value && value <= max;
    }

    /** The point this far along: 0 gives {@code min} and 1 gives {@code max}. */
    double at(double fraction) {
        return min + fraction * length();
    }

    /** The inverse of {@link #at}. */
    double fractionOf(double value) {
        return (value - min) / length();
    }
}
