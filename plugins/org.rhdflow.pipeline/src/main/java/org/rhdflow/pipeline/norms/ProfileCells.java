package org.rhdflow.pipeline.norms;

import java.util.Optional;
import org.rhdflow.pipeline.field.CellValues;
import org.rhdflow.pipeline.field.Snapshot;
import org.rhdflow.pipeline.message.BadInputException;
import org.rhdflow.solver.problem.Grid;

/** Recognises a profile that is no more than cells of a 1D field. */
final class ProfileCells {
    private static final double ALIGNED = 1e-3;

    private ProfileCells() {}

    /** A profile's rows as cells, if they lie at neighbouring centres of some grid on a 1D domain. */
    static Optional<CellValues> of(Snapshot profile, Grid domain) {
        if (domain.dimension() != 1) {
            return Optional.empty();
        }
        try {
            CellValues cells = profile.cells(Optional.of(domain));
            double width = cells.grid().dx();
            boolean aligned = isWhole((cells.grid().xMin() - domain.xMin()) / width)
                    && isWhole((domain.xMax() - domain.xMin()) / width);
            return aligned && cells.grid().dimension() == 1 ? Optional.of(cells) : Optional.empty();
        } catch (BadInputException unevenlySpaced) {
            return Optional.empty();
        }
    }

    private static boolean isWhole(double cells) {
        return Math.abs(cells - Math.rint(cells)) < ALIGNED;
    }
}
