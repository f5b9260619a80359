package org.rhdflow.pipeline.line;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.rhdflow.pipeline.field.CellValues;
import org.rhdflow.pipeline.message.BadInputException;
import org.rhdflow.solver.problem.Grid;

/** The cut that the settings ask for, which each field turns into a segment of its own domain. */
record Cut(Optional<Point> from, Optional<Point> to, Optional<Integer> pointCount) {
    Segment through(CellValues cells) {
        Grid grid = cells.grid();
        double middle = (grid.yMin() + grid.yMax()) / 2;
        Point start = from.map(point -> inside("from", point, cells)).orElse(new Point(grid.xMin(), middle));
        Point end = to.map(point -> inside("to", point, cells)).orElse(new Point(grid.xMax(), middle));
        Segment segment = new Segment(start, end);
        if (segment.distanceTo(end) == 0) {
            throw new BadInputException("settings 'from' and 'to' both give the point " + start + "; a line needs two");
        }
        return segment;
    }

    List<Point> points(Segment segment, Grid grid) {
        return pointCount.map(segment::evenPoints).orElseGet(() -> segment.crossings(grid));
    }

    /** Whether an end has a y, other than 0, that a 1D field would ignore. */
    boolean leavesAxis() {
        return Stream.of(from, to).flatMap(Optional::stream).anyMatch(point -> Math.abs(point.y()) > 0);
    }

    private static Point inside(String setting, Point point, CellValues cells) {
        boolean line = cells.grid().dimension() == 1;
        if (!line && Double.isNaN(point.y())) {
            throw new BadInputException("setting '" + setting + "' is " + point + ", but a 2D field needs X,Y");
        }
        if (!cells.contains(point.x(), point.y())) {
            throw new BadInputException(
                    "setting '" + setting + "' is " + point + ", which lies outside the domain of " + cells.grid());
        }
        return line ? new Point(point.x(), 0) : point;
    }
}
