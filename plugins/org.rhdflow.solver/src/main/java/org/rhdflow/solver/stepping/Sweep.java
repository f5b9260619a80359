package org.rhdflow.solver.stepping;

import org.jspecify.annotations.Nullable;
import org.rhdflow.solver.adaptive.PathIntegrals;
import org.rhdflow.solver.equations.ConservedArrays;
import org.rhdflow.solver.equations.FluxKernels;
import org.rhdflow.solver.gas.Gas;
import org.rhdflow.solver.grid.GaussRule;
import org.rhdflow.solver.grid.Tile;
import org.rhdflow.solver.lanes.Kernels;
import org.rhdflow.solver.model.Model;
import org.rhdflow.solver.problem.Geometry;
import org.rhdflow.solver.problem.Grid;
import org.rhdflow.solver.reconstruction.Reconstructions;
import org.rhdflow.solver.reconstruction.line.LineReconstruction;
import org.rhdflow.solver.reconstruction.line.VaryingCells;
import org.rhdflow.solver.reconstruction.tuned.CentreLine;
import org.rhdflow.solver.reconstruction.tuned.TunedReconstruction;
import org.rhdflow.solver.riemann.FaceSolver;
import org.rhdflow.solver.scheme.Scheme;
import org.rhdflow.solver.sources.LineSources;
import org.rhdflow.solver.stages.Stage;
import org.rhdflow.solver.stages.StageLine;
import org.rhdflow.solver.tracers.TracerFluxes;

/** The row kernel of 1D and 2D: from cell averages to the fluxes through a tile's faces. One thread owns one. */
final class Sweep {
    private final Gas gas;
    private final GaussRule rule;
    private final VaryingCells varying;
    private final LineReconstruction reconstruction;
    private final FaceSolver faces;
    private final FluxKernels equations;
    private final StageLine stored;
    private final @Nullable CentreLine centre;
    private final @Nullable PathIntegrals paths;
    private final @Nullable LineSources sources;
    private final @Nullable TracerFluxes tracers;
    private final ConservedArrays flux = new ConservedArrays(Tile.LOCAL_LENGTH);
    private final ConservedArrays fluxRate = new ConservedArrays(Tile.LOCAL_LENGTH);

    Sweep(Model model, Grid grid, Scheme scheme, Kernels kernels) {
        gas = model.gas();
        boolean hasOnePoint = grid.dimension() == 1 || Run.usesFaceCentres(grid, scheme, model.source() != null);
        rule = new GaussRule(hasOnePoint ? 1 : scheme.gaussPoints());
        varying = new VaryingCells(Reconstructions.reach(scheme));
        reconstruction = Reconstructions.of(gas, grid.dimension(), scheme, rule, varying, kernels);
        centre = reconstruction instanceof TunedReconstruction tuned ? tuned.centre() : null;
        faces = new FaceSolver(gas, !scheme.isPaper(), kernels, Tile.LOCAL_LENGTH);
        equations = kernels.of(FluxKernels.class);
        stored = new StageLine(kernels);
        paths = Run.isAdaptive(grid, scheme) ? new PathIntegrals(gas, kernels) : null;
        boolean isRadial = grid.geometry() != Geometry.CARTESIAN;
        sources = (isRadial || model.source() != null) && reconstruction instanceof TunedReconstruction tuned
                ? new LineSources(model, isRadial, tuned, kernels)
                : null;
        tracers = model.tracers() > 0 && reconstruction instanceof TunedReconstruction tuned
                ? new TracerFluxes(model.tracers(), grid.dimension(), scheme, rule, tuned, kernels)
                : null;
    }

    /** The face states that the reconstruction has replaced since this was last asked. */
    long takeRepairs() {
        return reconstruction.takeRepairs();
    }

    /** Finds the stage's terms on one tile of a block, whose ghosts are filled. */
    void run(Fluxes block, Tile tile) {
        if (sources != null) {
            sources.line.enter(block.cells.layout, block.ghosts, block.stage, tile, block.primitives);
        }
        for (int line = tile.firstLine() - reconstruction.leadIn(); line < tile.endLine(); line++) {
            reconstruction.shiftTo(tile, line, block.cells.current, block.primitives);
            if (line >= tile.firstLine()) {
                begin(block, tile, line);
                for (int point = 0; point < rule.size(); point++) {
                    addPoint(block, tile, line, point);
                }
                store(block, tile, line);
            }
        }
    }

    private void begin(Fluxes block, Tile tile, int line) {
        varying.reset(tile);
        if (sources != null) {
            sources.line.number = line;
            if (sources.varyInUniformGas()) {
                varying.include(0, tile.span());
            }
        }
        if (tracers != null) {
            tracers.begin(tile, line, block.tracers, varying);
        }
        if (centre != null) {
            centre.moveTo(tile, line, block.cells.smoothness, varying);
        }
        reconstruction.prepare(tile);
        flux.clear(varying.from(), varying.to());
        fluxRate.clear(varying.from(), varying.to());
        if (sources != null) {
            sources.begin(varying.from(), varying.to());
        }
        if (paths != null) {
            paths.begin(varying.from(), varying.to());
        }
    }

    private void addPoint(Fluxes block, Tile tile, int line, int point) {
        Stage stage = block.stage;
        int from = varying.from();
        int to = varying.to();
        double weight = rule.weight(point);
        if (tile.axis().number() == 1) {
            weight *= block.cells.layout.metric().weight(line, rule.node(point));
        }
        reconstruction.reconstruct(tile, point, faces.left, faces.right);
        if (sources != null) {
            sources.add(rule, point, faces);
        }
        faces.solve(0.5 * stage.tau, stage.emptyDensity, from, to);
        equations.addFlux(gas, faces.solution.state, faces.solution.rate, weight, flux, fluxRate, from, to);
        if (tracers != null) {
            tracers.add(stage, tile.axis(), point, faces.solution, weight, from, to);
        }
        if (paths != null) {
            paths.add(stage, faces, weight, from, to);
        }
    }

    private void store(Fluxes block, Tile tile, int line) {
        Stage stage = block.stage;
        int from = varying.from();
        int to = varying.to();
        stored.moveTo(stage, tile, line, block.cells.smoothness);
        if (tracers != null) {
            tracers.keepMassFlux(flux.mass, from, to);
        }
        if (stage.isFirst || stage.isChained) {
            reconstruction.addViscosity(flux);
        }
        if (tracers != null) {
            tracers.store(stored, block.terms, flux.mass, from, to);
        }
        block.terms.fluxSums(tile.axis()).store(stored, flux, fluxRate, from, to);
        if (sources != null) {
            sources.store(stored, block.terms);
        }
        if (paths != null && block.adaptive != null) {
            paths.store(block.adaptive, stored, from, to);
        }
    }
}
