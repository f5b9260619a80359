package org.rhdflow.solver.tracers;

import java.util.Arrays;
import org.rhdflow.solver.grid.Axis;
import org.rhdflow.solver.grid.GaussRule;
import org.rhdflow.solver.grid.Tile;
import org.rhdflow.solver.lanes.Kernels;
import org.rhdflow.solver.reconstruction.line.LineKernels;
import org.rhdflow.solver.reconstruction.line.VaryingCells;
import org.rhdflow.solver.reconstruction.tuned.CentreLine;
import org.rhdflow.solver.reconstruction.tuned.ProfileKernels;
import org.rhdflow.solver.reconstruction.tuned.Profiles;
import org.rhdflow.solver.reconstruction.tuned.TunedReconstruction;
import org.rhdflow.solver.reconstruction.weno.Stencil;
import org.rhdflow.solver.reconstruction.weno.Weno;
import org.rhdflow.solver.reconstruction.weno.WenoPoint;
import org.rhdflow.solver.riemann.FaceSolution;
import org.rhdflow.solver.scheme.Scheme;
import org.rhdflow.solver.stages.Stage;
import org.rhdflow.solver.stages.StageLine;
import org.rhdflow.solver.stages.Terms;

/** The fourth-order fluxes of the tracers through the faces of one line. One thread owns an instance. */
public final class TracerFluxes {
    private static final int LENGTH = Tile.LOCAL_LENGTH;
    private static final int WIDTH = 2 * Weno.REACH + 1;

    /** WENO's epsilon. A mass fraction has a natural unit, and differences far below it do not matter. */
    private static final double EPSILON = 1e-14;

    private final boolean isPlane;
    private final double alphaBase;
    private final TunedReconstruction reconstruction;
    private final Weno weno;
    private final WenoPoint[] valueAt;
    private final ProfileKernels fitting;
    private final TracerKernels kernels;
    private final LineKernels lines;

    /** For each tracer, the line in the middle of its neighbours. */
    private final double[][][] windows;

    private final double[][] flux;
    private final double[][] fluxRate;
    private final double[][] excess = new double[WIDTH][LENGTH];
    private final Stencil alongLine = new Stencil().across(excess[0], excess[1], excess[2], excess[3], excess[4]);
    private final Stencil acrossLine = new Stencil();
    private final Profiles profiles = new Profiles(LENGTH);
    private final double[] gaussLine = new double[LENGTH];
    private final double[] derivative = new double[LENGTH];
    private final double[] leftAcross = new double[LENGTH];
    private final double[] rightAcross = new double[LENGTH];
    private final double[] epsilon = new double[LENGTH];
    private final double[] plainMassFlux = new double[LENGTH];
    private final double[] whole = new double[LENGTH];

    public TracerFluxes(
            int tracers,
            int dimension,
            Scheme scheme,
            GaussRule rule,
            TunedReconstruction reconstruction,
            Kernels kernels) {
        this.reconstruction = reconstruction;
        isPlane = dimension == 2;
        alphaBase = Weno.alphaBase(scheme);
        weno = new Weno(scheme, kernels);
        valueAt = WenoPoint.values(rule);
        fitting = kernels.of(ProfileKernels.class);
        this.kernels = kernels.of(TracerKernels.class);
        lines = kernels.of(LineKernels.class);
        windows = new double[tracers][WIDTH][LENGTH];
        flux = new double[tracers][LENGTH];
        fluxRate = new double[tracers][LENGTH];
        Arrays.fill(epsilon, EPSILON);
        Arrays.fill(whole, 1);
    }

    /** Starts a line from the plain averages of the tracers, and widens its faces to where they vary. */
    public void begin(Tile tile, int line, double[][] averages, VaryingCells faces) {
        int reach = isPlane ? Weno.REACH : 0;
        for (int k = 0; k < windows.length; k++) {
            for (int shift = -reach; shift <= reach; shift++) {
                double[] loaded = windows[k][Weno.REACH + shift];
                tile.load(averages[k], line + shift, loaded);
                faces.include(loaded, tile.span());
            }
            Arrays.fill(flux[k], 0, tile.span(), 0);
            Arrays.fill(fluxRate[k], 0, tile.span(), 0);
        }
    }

    /** Adds one Gauss point, whose GRP is solved. */
    public void add(Stage stage, Axis axis, int point, FaceSolution solution, double weight, int from, int to) {
        for (int k = 0; k < windows.length; k++) {
            double[] average = isPlane ? toGaussPoint(windows[k], axis, point, from, to) : windows[k][Weno.REACH];
            for (int shift = -Weno.REACH; shift <= Weno.REACH; shift++) {
                lines.combine(1, average, shift, -1, average, 0, excess[Weno.REACH + shift], from - 1, to);
            }
            fitting.fit(alongLine, epsilon, alphaBase, 1 / axis.width(), profiles, from - 1, to);
            kernels.addFlux(
                    solution.state,
                    solution.rate,
                    0.5 * stage.tau,
                    average,
                    profiles,
                    leftAcross,
                    rightAcross,
                    weight,
                    flux[k],
                    fluxRate[k],
                    from,
                    to);
        }
    }

    /** Remembers the flux of mass before the viscosity adds to it. */
    public void keepMassFlux(double[] massFlux, int from, int to) {
        System.arraycopy(massFlux, from, plainMassFlux, from, to - from);
    }

    /** Hands the line's fluxes to the block, with what the viscosity's flux of mass carries. */
    public void store(StageLine line, Terms terms, double[] massFlux, int from, int to) {
        for (int k = 0; k < windows.length; k++) {
            double[] average = windows[k][Weno.REACH];
            for (int i = from; i < to; i++) {
                flux[k][i] += (massFlux[i] - plainMassFlux[i]) * 0.5 * (average[i - 1] + average[i]);
            }
            terms.tracerSum(line.tile.axis(), k).store(line, flux[k], fluxRate[k], from, to);
        }
    }

    private double[] toGaussPoint(double[][] window, Axis axis, int point, int from, int to) {
        acrossLine.across(window[0], window[1], window[2], window[3], window[4]);
        CentreLine centre = reconstruction.centre();
        if (centre != null) {
            centre.evaluate(acrossLine, gaussLine, derivative, from - Weno.FACE_REACH, to + Weno.REACH);
        } else {
            weno.weigh(acrossLine, from - Weno.FACE_REACH, to + Weno.REACH);
            weno.evaluate(valueAt[point], gaussLine);
            weno.evaluate(reconstruction.derivativePoints(axis.lineWidth())[point], derivative);
        }
        fitting.spread(derivative, whole, leftAcross, rightAcross, from - 1, to);
        return gaussLine;
    }
}
