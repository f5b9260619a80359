package org.rhdflow.pipeline.plot.figure;

/** How values are spaced along an axis or a colour bar. */
public enum Scale {
    LINEAR,
    LOG;

    /** Where a value lies on this scale; NaN, which is drawn as a gap, if it has no place on it. */
    public double position(double value) {
        if (this == LINEAR) {
            return value;
        }
        return value > 0 ? Math.log10(value) : Double.NaN;
    }
}
