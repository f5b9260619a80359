package org.rhdflow.solver.stepping;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.rhdflow.solver.adaptive.AdaptiveUpdate;
import org.rhdflow.solver.admissibility.EntropyBounds;
import org.rhdflow.solver.admissibility.FluxLimiter;
import org.rhdflow.solver.equations.ConservedArrays;
import org.rhdflow.solver.equations.StateArrays;
import org.rhdflow.solver.grid.Layout;
import org.rhdflow.solver.grid.Strip;
import org.rhdflow.solver.stages.Stage;
import org.rhdflow.solver.stages.Terms;
import org.rhdflow.solver.threads.Crew;

/** Advances a block's gas by a stage's terms, and names the cells that leave their bounds to the limiter. */
final class CellUpdate {
    static final int BYTES_PER_CELL = FluxLimiter.BYTES_PER_CELL + 1;

    final FluxLimiter limiter;

    /** Whether the limiter wants to change fluxes, after the last {@link #advance}. */
    boolean needsLimiting;

    /** Whether every cell is admissible, after {@link #finish}. */
    boolean isAdmissible;

    private final Run run;
    private final Cells cells;
    private final Stage stage;
    private final Terms terms;
    private final @Nullable AdaptiveUpdate adaptive;
    private final UpdateKernels kernels;

    /** The strips whose fluxes have changed since they were last advanced. */
    private final boolean[] isStale;

    /** Only chained stages hold these. A stage over the whole step has no first-order flux that is sure to. */
    private final @Nullable EntropyBounds bounds;

    /** The cells that are inadmissible or out of bounds, and the strips that have any. */
    private final boolean[] isFaulty;

    private final boolean[] hasFaults;
    private final Crew.Job advanceStrip = this::advance;
    private boolean hasStaleStrips;

    CellUpdate(Run run, Cells cells, Stage stage, Terms terms, @Nullable AdaptiveUpdate adaptive) {
        this.run = run;
        this.cells = cells;
        this.stage = stage;
        this.terms = terms;
        this.adaptive = adaptive;
        kernels = run.kernels.of(UpdateKernels.class);
        isStale = new boolean[cells.strips.size()];
        isFaulty = new boolean[cells.layout.length()];
        hasFaults = new boolean[isStale.length];
        bounds = stage.isChained
                ? new EntropyBounds(cells.layout, cells.entropies, cells.smoothness, terms, stage)
                : null;
        limiter = new FluxLimiter(run.model.gas(), cells.layout, terms, bounds, this::markStale);
    }

    /** The state that the stage advances. */
    ConservedArrays origin() {
        return stage.startsWithStep() ? cells.start : cells.middle;
    }

    /** Makes the stage's result the current state, which is yet to be written. */
    void begin() {
        if (stage.isFirst || stage.isChained) {
            cells.entropies.shift();
        }
        cells.current = stage.isFirst ? cells.middle : cells.end;
        Arrays.fill(isStale, true);
        hasStaleStrips = true;
        limiter.begin(origin(), cells.current, stage.length());
    }

    /** Writes the result and its primitives wherever the fluxes have changed, and has the limiter judge it. */
    void advance(Crew crew) {
        needsLimiting = false;
        if (hasStaleStrips) {
            hasStaleStrips = false;
            limiter.endRound();
            crew.run(advanceStrip, isStale.length, Block.STRIPS_PER_BATCH);
            reportFaults();
            needsLimiting = limiter.judge();
        }
    }

    /** Call once no flux changes any more. If a cell stays inadmissible, only a shorter step can help. */
    void finish(Crew crew) {
        isAdmissible = limiter.absorbRoundOff();
        for (int strip = 0; isAdmissible && strip < isStale.length; strip++) {
            if (!cells.isAdmissible(strip)) {
                cells.derive(crew.caller(), strip);
                isAdmissible = cells.isAdmissible(strip);
            }
        }
        cells.completeSurvey();
    }

    private void markStale(int cell) {
        isStale[Strip.holding(cells.layout, cell)] = true;
        hasStaleStrips = true;
    }

    private void advance(int worker, int number) {
        if (!isStale[number]) {
            return;
        }
        isStale[number] = false;
        Strip strip = cells.strips.get(number);
        for (int k = 0; k < StateArrays.COMPONENTS; k++) {
            advanceComponent(k, strip.from(), strip.to());
        }
        if (adaptive != null) {
            adaptive.apply(stage, strip, cells.current, run.toolkit(worker).state);
        }
        cells.derive(worker, number);
        hasFaults[number] = (bounds != null || !cells.isAdmissible(number)) && markFaults(strip);
    }

    private void advanceComponent(int k, int from, int to) {
        Layout layout = cells.layout;
        int last = layout.dimension() - 1;
        double[] start = origin().get(k);
        double[] end = cells.current.get(k);
        double[] fluxX = terms.fluxes[0].get(k);
        double[] fluxY = terms.fluxes[last].get(k);
        double ratioX = stage.length() / layout.axis(0).width();
        double ratioY = last * stage.length() / layout.axis(0).lineWidth();
        if (layout.metric().isRadial()) {
            int shift = Layout.GHOSTS + layout.position(from, 0) - from;
            kernels.advanceRadially(
                    start,
                    fluxX,
                    ratioX,
                    fluxY,
                    ratioY,
                    layout.rowStep(),
                    layout.metric(),
                    shift,
                    terms.wallPressure,
                    k == layout.axis(0).normal() ? 1 : 0,
                    end,
                    from,
                    to);
        } else {
            kernels.advance(start, fluxX, ratioX, fluxY, ratioY, layout.rowStep(), end, from, to);
        }
        if (terms.hasSource) {
            kernels.addSource(terms.source.mean.get(k), stage.length(), end, from, to);
        }
    }

    private boolean markFaults(Strip strip) {
        ConservedArrays origin = origin();
        ConservedArrays result = cells.current;
        boolean any = false;
        Arrays.fill(isFaulty, strip.from(), strip.to(), false);
        for (int i = nextSuspect(strip.from(), strip); i < strip.to(); i = nextSuspect(i + 1, strip)) {
            isFaulty[i] = Double.isNaN(cells.q.p[i]) || (bounds != null && !bounds.holdIn(origin, result, i));
            any |= isFaulty[i];
        }
        return any;
    }

    /** Most cells keep their entropy within the slack. That of an inadmissible one is NaN. */
    private int nextSuspect(int from, Strip strip) {
        return cells.entropies.nextChangeBeyond(EntropyBounds.SLACK, from, strip.to());
    }

    private void reportFaults() {
        limiter.forgetReports();
        for (int number = 0; number < isStale.length; number++) {
            if (hasFaults[number]) {
                Strip strip = cells.strips.get(number);
                for (int i = strip.from(); i < strip.to(); i++) {
                    if (isFaulty[i]) {
                        limiter.report(i);
                    }
                }
            }
        }
    }
}
