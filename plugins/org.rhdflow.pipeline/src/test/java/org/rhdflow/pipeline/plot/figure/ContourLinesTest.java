package org.rhdflow.pipeline.plot.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Line2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ContourLinesTest {
    /** Two cells a side, with their centres at 0 and 1. */
    private static final Interval AROUND_UNIT = new Interval(-0.5, 1.5);

    @Test
    void aConeHasCirclesForContours() {
        int nx = 80;
        int ny = 50;
        double[] radius = IntStream.range(0, nx * ny)
                .mapToDouble(cell ->
                        Math.hypot(-2 + 4 * (cell % nx + 0.5) / nx, -1 + 2 * (Math.floorDiv(cell, nx) + 0.5) / ny))
                .toArray();
        List<Line2D> segments = segments(new Raster(new Interval(-2, 2), new Interval(-1, 1), nx, radius), 0.7);

        assertThat(segments)
                .allSatisfy(
                        segment -> assertThat(segment.getP1().distance(0, 0)).isCloseTo(0.7, within(1e-3)));
        double length = segments.stream()
                .mapToDouble(segment -> segment.getP1().distance(segment.getP2()))
                .sum();
        assertThat(length).isCloseTo(2 * Math.PI * 0.7, within(5e-3));
    }

    @Test
    void linesAtASaddleLeaveItsMiddleOnItsOwnSide() {
        Raster saddle = new Raster(AROUND_UNIT, AROUND_UNIT, 2, new double[] {1, 0, 0, 1});

        assertThat(segments(saddle, 0.75))
                .map(ContourLinesTest::middle)
                .containsExactlyInAnyOrder(new Point2D.Double(0.125, 0.125), new Point2D.Double(0.875, 0.875));
        assertThat(segments(saddle, 0.25))
                .map(ContourLinesTest::middle)
                .containsExactlyInAnyOrder(new Point2D.Double(0.875, 0.125), new Point2D.Double(0.125, 0.875));
    }

    @Test
    void aVacuumOnALogarithmicScaleHasNoLines() {
        Raster withVacuum = new Raster(AROUND_UNIT, AROUND_UNIT, 2, new double[] {0, 1, 100, 100});

        assertThat(segments(withVacuum.positionsOn(Scale.LOG), 1)).isEmpty();
    }

    private static Point2D middle(Line2D segment) {
        return new Point2D.Double((segment.getX1() + segment.getX2()) / 2, (segment.getY1() + segment.getY2()) / 2);
    }

    private static List<Line2D> segments(Raster raster, double level) {
        List<Line2D> segments = new ArrayList<>();
        double[] from = new double[6];
        double[] to = new double[6];
        for (PathIterator path = ContourLines.of(raster, level).getPathIterator(null); !path.isDone(); path.next()) {
            path.currentSegment(from);
            path.next();
            path.currentSegment(to);
            segments.add(new Line2D.Double(from[0], from[1], to[0], to[1]));
        }
        return segments;
    }
}
