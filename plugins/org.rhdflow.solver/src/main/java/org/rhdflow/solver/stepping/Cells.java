package org.rhdflow.solver.stepping;

import java.util.Arrays;
import java.util.List;
import org.rhdflow.solver.admissibility.Entropies;
import org.rhdflow.solver.equations.ConservedArrays;
import org.rhdflow.solver.equations.FluxKernels;
import org.rhdflow.solver.equations.PrimitiveArrays;
import org.rhdflow.solver.equations.Recovery;
import org.rhdflow.solver.equations.StateArrays;
import org.rhdflow.solver.grid.Layout;
import org.rhdflow.solver.grid.Strip;
import org.rhdflow.solver.threads.Crew;

/** The state of a block, and what is derived from it: primitives, entropies and a survey. */
public final class Cells {
    /** A sphere's first cell has a face of 3 / dx times its volume, where other cells have two of 1 / dx. */
    private static final double CENTRE_OF_SPHERE = 1.5;

    public final Layout layout;

    /** The state at the start of the step. */
    public ConservedArrays start;

    /** The state after the first stage. */
    public final ConservedArrays middle;

    /** The state after the second. */
    public ConservedArrays end;

    /** Whichever of the three the primitives belong to. */
    public ConservedArrays current;

    public final PrimitiveArrays q;
    public final Entropies entropies;

    /** The cells that a finer block covers. */
    public final boolean[] isCovered;

    final List<Strip> strips;

    /** Of the state that the stage's fluxes come from; the tuned scheme's reconstruction finds it. */
    final double[] smoothness;

    final Survey survey = new Survey();

    private final Run run;
    private final Recovery recovery;
    private final FluxKernels equations;
    private final Survey[] stripSurveys;
    private final boolean holdsCentreOfSphere;
    private final Crew.Job deriveStrip = this::derive;

    Cells(Run run, Layout layout) {
        this.run = run;
        this.layout = layout;
        int length = layout.length();
        strips = Strip.covering(layout, 0);
        start = new ConservedArrays(length, run.model.tracers());
        middle = new ConservedArrays(length, run.model.tracers());
        end = new ConservedArrays(length, run.model.tracers());
        current = start;
        q = new PrimitiveArrays(length);
        entropies = new Entropies(run.model.gas(), layout);
        smoothness = new double[length];
        isCovered = new boolean[length];
        recovery = new Recovery(run.model.gas(), run.kernels);
        equations = run.kernels.of(FluxKernels.class);
        stripSurveys = new Survey[strips.size()];
        Arrays.setAll(stripSurveys, n -> new Survey());
        holdsCentreOfSphere = layout.metric().power == 2 && layout.metric().radius(0) < 1;
    }

    /** The arrays over the block: three conserved states, the primitives, the entropies and the smoothness. */
    static int arrays(int tracers) {
        return 4 * StateArrays.COMPONENTS + 3 * tracers + Entropies.ARRAYS + 1;
    }

    /** Derives all cells of the current state. */
    void derive(Crew crew) {
        crew.run(deriveStrip, strips.size(), Block.STRIPS_PER_BATCH);
        completeSurvey();
    }

    /** Recovers and surveys one strip of the current state. In uniform gas the first cell stands for all. */
    void derive(int worker, int number) {
        Strip strip = strips.get(number);
        Toolkit tools = run.toolkit(worker);
        int from = strip.from();
        int to = current.isUniform(from, strip.to()) ? from + 1 : strip.to();
        recovery.row(current, q, from, to);
        equations.signalSpeeds(run.model.gas(), q, tools.speedsX, tools.speedsY, -from, from, to);
        if (holdsCentreOfSphere && number == 0) {
            tools.speedsX[0] *= CENTRE_OF_SPHERE;
        }
        stripSurveys[number].measure(q, tools.speedsX, tools.speedsY, from, to);
        entropies.measure(q, from, to);
        q.repeat(to, strip.to());
        entropies.repeat(to, strip.to());
    }

    boolean isAdmissible(int strip) {
        return stripSurveys[strip].isAdmissible;
    }

    /** Call once all strips are derived. */
    void completeSurvey() {
        survey.clear();
        for (Survey part : stripSurveys) {
            survey.add(part);
        }
    }

    /** Makes the end of this step the start of the next. */
    void accept() {
        ConservedArrays old = start;
        start = end;
        end = old;
    }
}
