package org.rhdflow.pipeline.plot.figure;

import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Points that are drawn with one pen, under one name in the legend. */
public final class Curve {

    private final String name;
    private final Pen pen;
    private final double[] x;
    private final double[] y;

    private Curve(String name, Pen pen, double[] x, double[] y) {
        this.name = name;
        this.pen = pen;
        this.x = x;
        this.y = y;
    }

    /** A curve through the points by ascending x, with a gap at a y of NaN. An empty name stays out of the legend. */
    public static Curve sorted(String name, Pen pen, double[] x, double[] y) {
        int[] order = IntStream.range(0, x.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> x[i]))
                .mapToInt(Integer::intValue)
                .toArray();
        return new Curve(
                name,
                pen,
                IntStream.of(order).mapToDouble(i -> x[i]).toArray(),
                IntStream.of(order).mapToDouble(i -> y[i]).toArray());
    }

    /** The horizontal values. */
    public DoubleStream abscissas() {
        return DoubleStream.of(x);
    }

    /** The vertical values of the points that the horizontal ruler shows. */
    public DoubleStream ordinatesWithin(Ruler horizontal) {
        return IntStream.range(0, x.length)
                .filter(i -> horizontal.shows(x[i]))
                .mapToDouble(i -> y[i])
                .filter(Double::isFinite);
    }

    String name() {
        return name;
    }

    Pen pen() {
        return pen;
    }

    double[][] positions(Scale horizontal, Scale vertical) {
        return new double[][] {
            DoubleStream.of(x).map(horizontal::position).toArray(),
            DoubleStream.of(y).map(vertical::position).toArray()
        };
    }
}
