package org.rhdflow.solver.sources;

import org.jspecify.annotations.Nullable;
import org.rhdflow.solver.grid.Axis;
import org.rhdflow.solver.grid.GaussRule;
import org.rhdflow.solver.lanes.Kernels;
import org.rhdflow.solver.model.Model;
import org.rhdflow.solver.problem.Source;
import org.rhdflow.solver.reconstruction.tuned.InteriorPoints;
import org.rhdflow.solver.reconstruction.tuned.TunedReconstruction;
import org.rhdflow.solver.reconstruction.weno.Weno;
import org.rhdflow.solver.riemann.FaceSolver;
import org.rhdflow.solver.stages.StageLine;
import org.rhdflow.solver.stages.Terms;

/** Adds the terms of the geometry and the user's source to the work on one line. One thread owns an instance. */
public final class LineSources {
    public final Line line = new Line();

    private final InteriorPoints points;
    private final @Nullable RadialTerms radial;
    private final @Nullable SourceTerms source;

    public LineSources(Model model, boolean isRadial, TunedReconstruction reconstruction, Kernels kernels) {
        Source given = model.source();
        points = new InteriorPoints(model.gas(), reconstruction, kernels);
        radial = isRadial ? new RadialTerms(model.gas(), kernels) : null;
        source = given == null ? null : new SourceTerms(model.gas(), given, kernels);
    }

    /** Whether the terms may vary along the line even where the gas does not. Gas at rest does not spread. */
    public boolean varyInUniformGas() {
        if (source != null) {
            return true;
        }
        Axis axis = line.axis();
        int reach = line.layout.dimension() == 1 ? 0 : Weno.REACH;
        for (int n = line.number - reach; axis.number() == 0 && n <= line.number + reach; n++) {
            double[] outward = line.states.wu;
            int first = axis.index(line.tile.from() - 1, n);
            if (outward[first] != 0 || outward[first + line.tile.cells() + 1] != 0) {
                return true;
            }
        }
        return false;
    }

    /** Starts the line, on which the faces from {@code from} to {@code to} will be solved. */
    public void begin(int from, int to) {
        line.from = from;
        line.to = to;
        if (radial != null) {
            radial.begin(line);
        }
        if (source != null) {
            source.begin(line);
        }
    }

    /** Adds one Gauss point of the faces, once they are reconstructed and before they are solved. */
    public void add(GaussRule rule, int point, FaceSolver faces) {
        line.across = rule.node(point);
        if (line.layout.dimension() == 1) {
            faces.left.source.clear(line.from, line.to);
            faces.right.source.clear(line.from, line.to);
        }
        if (radial != null) {
            radial.moveTo(line, -0.5);
            radial.addSpreading(line, faces.left.state, faces.left.source);
            radial.addSpreading(line, faces.right.state, faces.right.source);
        }
        if (source != null) {
            source.addAtFaces(line, faces.left, true);
            source.addAtFaces(line, faces.right, false);
        }
        if (line.axis().number() == 0) {
            addInCells(false, point, rule.weight(point), faces);
            addInCells(true, point, rule.weight(point), faces);
        }
    }

    /** Hands the terms in the line's cells to the block. The sweep along x finds them. */
    public void store(StageLine stored, Terms terms) {
        if (radial != null && line.axis().number() == 0) {
            radial.store(line, stored, terms);
        }
        if (source != null && line.axis().number() == 0) {
            source.store(line, stored, terms);
        }
    }

    private void addInCells(boolean upper, int point, double weight, FaceSolver faces) {
        double node = upper ? GaussRule.TWO_POINT_NODE : -GaussRule.TWO_POINT_NODE;
        points.evaluate(point, node, line.axis().width(), faces, line.from, line.to - 1);
        if (radial != null) {
            radial.moveTo(line, node);
            radial.addSpreading(line, points.state, points.rate);
        }
        if (source != null) {
            source.addInCells(line, node, points, weight);
        }
        if (radial != null) {
            radial.addWallPressure(line, upper, points, weight);
        }
    }
}
