package org.rhdflow.pipeline.cases;

import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.rhdflow.pipeline.operation.Monitor;
import org.rhdflow.solver.problem.Boundary;
import org.rhdflow.solver.problem.Grid;

/** Warns of a split side that the grid does not split. */
final class BoundaryLint {
    private BoundaryLint() {}

    static void check(Case problem, Grid grid, Monitor monitor) {
        CaseCells cells = problem.cells();
        for (Side side : Side.of(grid)) {
            String column = side.column(cells);
            // The column for all sides may split only some of them.
            if (!column.equals("boundary")) {
                int[] faces = IntStream.range(0, side.faces(grid)).toArray();
                cells.blaming(column, () -> idleCondition(side.in(problem.boundaries()), side, grid, faces))
                        .ifPresent(reason -> monitor.warn(cells.place(column) + ": " + reason));
            }
        }
    }

    /** Says which condition leaves one of its two boundaries without a face, as a nozzle narrower than a cell does. */
    private static Optional<String> idleCondition(Boundary boundary, Side side, Grid grid, int[] faces) {
        if (!(boundary instanceof Boundary.Split split) || !split.condition().isSteady()) {
            return Optional.empty();
        }
        IntPredicate holds = face -> split.condition().holdsAt(side.x(grid, face), side.y(grid, face), 0);
        int[] where = IntStream.of(faces).filter(holds).toArray();
        if (where.length == 0 || where.length == faces.length) {
            return Optional.of("%s holds at the centre of %s face of %s, so one of its boundaries never applies"
                    .formatted(split.condition(), where.length == 0 ? "no" : "every", grid));
        }
        return idleCondition(split.whereTrue(), side, grid, where)
                .or(() -> idleCondition(
                        split.whereFalse(),
                        side,
                        grid,
                        IntStream.of(faces).filter(holds.negate()).toArray()));
    }
}
