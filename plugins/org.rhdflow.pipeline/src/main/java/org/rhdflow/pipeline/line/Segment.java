package org.rhdflow.pipeline.line;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.rhdflow.solver.problem.Grid;

/** A straight cut through a field, and the points at which it is sampled. */
record Segment(Point from, Point to) {
    private static final double ON_CENTRE = 1e-7;

    /** The distance of a point from the start. */
    double distanceTo(Point point) {
        return Math.hypot(point.x() - from.x(), point.y() - from.y());
    }

    /** Two or more evenly spaced points, from end to end. */
    List<Point> evenPoints(int count) {
        return IntStream.range(0, count)
                .mapToObj(k -> k == count - 1 ? to : at(k / (count - 1.0)))
                .toList();
    }

    /**
     * The points where it crosses the columns of cell centres, or the rows if it crosses more of those.
     * A segment too short to cross any gets its ends.
     */
    List<Point> crossings(Grid grid) {
        boolean byColumns = Math.abs(to.x() - from.x()) / grid.dx() >= Math.abs(to.y() - from.y()) / grid.dy();
        double start = byColumns ? from.x() : from.y();
        double end = byColumns ? to.x() : to.y();
        double slack = ON_CENTRE * (byColumns ? grid.dx() : grid.dy());
        List<Point> points = new ArrayList<>();
        for (int k = 0; k < (byColumns ? grid.nx() : grid.ny()); k++) {
            double centre = byColumns ? grid.x(k) : grid.y(k);
            if (centre >= Math.min(start, end) - slack && centre <= Math.max(start, end) + slack) {
                Point near = at((centre - start) / (end - start));
                points.add(byColumns ? new Point(centre, near.y()) : new Point(near.x(), centre));
            }
        }
        if (end < start) {
            Collections.reverse(points);
        }
        return points.isEmpty() ? List.of(from, to) : points;
    }

    private Point at(double share) {
        return new Point(from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()));
    }
}
