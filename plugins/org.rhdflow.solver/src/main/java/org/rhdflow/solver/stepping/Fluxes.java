package org.rhdflow.solver.stepping;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rhdflow.solver.adaptive.AdaptiveUpdate;
import org.rhdflow.solver.equations.PrimitiveArrays;
import org.rhdflow.solver.grid.Axis;
import org.rhdflow.solver.grid.GhostCells;
import org.rhdflow.solver.grid.Layout;
import org.rhdflow.solver.grid.Tile;
import org.rhdflow.solver.reconstruction.Reconstructions;
import org.rhdflow.solver.reconstruction.tuned.FaceMeans;
import org.rhdflow.solver.reconstruction.tuned.PrimitiveAverages;
import org.rhdflow.solver.stages.Stage;
import org.rhdflow.solver.stages.Terms;
import org.rhdflow.solver.threads.Crew;

/** Finds a stage's {@link Terms} on one block, tile by tile. */
final class Fluxes {
    final Cells cells;
    final GhostCells ghosts;
    final Stage stage;
    final Terms terms;
    final @Nullable AdaptiveUpdate adaptive;

    /** What the scheme reconstructs from: averages, or the cells' own primitives. */
    final PrimitiveArrays primitives;

    final double[][] tracers;

    private final Run run;
    private final List<Tile> tiles = new ArrayList<>();
    private final @Nullable PrimitiveAverages averages;
    private final @Nullable FaceMeans faceMeans;
    private final Crew.Job sweepTile = this::sweep;

    Fluxes(Run run, Cells cells, GhostCells ghosts, Stage stage, @Nullable AdaptiveUpdate adaptive) {
        this.run = run;
        this.cells = cells;
        this.ghosts = ghosts;
        this.stage = stage;
        this.adaptive = adaptive;
        Layout layout = cells.layout;
        terms = new Terms(run.model, layout);
        faceMeans = Run.usesFaceCentres(run.grid, run.scheme, terms.hasSource)
                ? new FaceMeans(layout, cells.smoothness, terms.fluxes, run.kernels)
                : null;
        for (int axis = 0; axis < layout.dimension(); axis++) {
            tiles.addAll(Tile.covering(layout.axis(axis), faceMeans == null ? 0 : 1));
        }
        // The last stage's fluxes are spent by the time of averaging, so their arrays serve as scratch.
        averages = Reconstructions.needsAverages(run.scheme)
                ? new PrimitiveAverages(run.model, layout, cells.smoothness, terms.fluxes[0], run.kernels)
                : null;
        primitives = averages == null ? cells.q : averages.primitives;
        tracers = averages == null ? new double[0][] : averages.tracers;
    }

    /** Computes them from the current state. */
    void compute(Crew crew) {
        if (averages != null) {
            averages.find(crew, cells.current, cells.q, cells.end);
        }
        crew.run(sweepTile, tiles.size(), 1);
        if (faceMeans != null) {
            faceMeans.apply(crew, cells.end);
        }
        ghosts.sealWalls(terms.fluxes);
    }

    /**
     * Gives the faces on an upper side and their twins in the next block one value, so that nothing is lost between
     * them.
     */
    void match(int number, Fluxes next) {
        Axis axis = cells.layout.axis(number);
        Axis theirs = next.cells.layout.axis(number);
        for (int k = 0; k < terms.fluxes[number].variables(); k++) {
            double[] own = terms.fluxes[number].variable(k);
            double[] twins = next.terms.fluxes[number].variable(k);
            for (int line = 0; line < axis.lines(); line++) {
                int face = axis.edgeFace(true, line);
                int twin = theirs.edgeFace(false, line);
                own[face] = 0.5 * (own[face] + twins[twin]);
                twins[twin] = own[face];
            }
        }
    }

    private void sweep(int worker, int tile) {
        run.toolkit(worker).sweep.run(this, tiles.get(tile));
    }
}
