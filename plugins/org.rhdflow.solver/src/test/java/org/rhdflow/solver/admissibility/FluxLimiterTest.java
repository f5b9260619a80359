package org.rhdflow.solver.admissibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.rhdflow.solver.equations.ConservedArrays;
import org.rhdflow.solver.equations.StateArrays;
import org.rhdflow.solver.grid.Extent;
import org.rhdflow.solver.grid.Layout;
import org.rhdflow.solver.model.Model;
import org.rhdflow.solver.problem.Conserved;
import org.rhdflow.solver.problem.GammaLaw;
import org.rhdflow.solver.problem.Grid;
import org.rhdflow.solver.problem.Primitive;
import org.rhdflow.solver.stages.Terms;

/** One stage on a line of cold gas at rest, with made-up fluxes. */
class FluxLimiterTest {
    private static final GammaLaw LAW = new GammaLaw(5.0 / 3);
    private static final Conserved AT_REST = LAW.conserved(new Primitive(1, 0, 0, 0.1));
    private static final double RATIO = 0.25;

    private final Layout layout = new Layout(Extent.of(Grid.line(0, 8, 8)));
    private final Model model = new Model(LAW, 0, null);
    private final Terms terms = new Terms(model, layout);
    private final ConservedArrays flux = terms.fluxes[0];
    private final ConservedArrays start = new ConservedArrays(layout.length());
    private final ConservedArrays end = new ConservedArrays(layout.length());
    private final int cell = layout.index(3, 0);
    private final FluxLimiter limiter = new FluxLimiter(model.gas(), layout, terms, null, changed -> {});

    @Test
    void aFluxThatWouldEmptyACellIsCutJustEnoughToLeaveHalfOfItsMass() {
        limitStage(8, 0);
        assertThat(end.mass[cell]).isCloseTo(0.5, within(1e-6));
        assertThat(end.mass[cell] + end.mass[cell + 1]).isCloseTo(2, within(1e-15));
        assertThat(limiter.limitedFaces()).isEqualTo(2);
    }

    @Test
    void aFluxThatWouldTakeAllTheHeatLeavesHalfOfIt() {
        limitStage(0, 2);
        assertThat(end.energy[cell] - end.mass[cell]).isCloseTo(0.075, within(1e-6));
    }

    @Test
    void aFluxThatIsNoNumberGivesWayToFirstOrder() {
        limitStage(Double.NaN, Double.NaN);
        assertThat(end.mass[cell]).isEqualTo(1);
        assertThat(end.energy[cell]).isEqualTo(AT_REST.energy());
    }

    /** Runs a stage in which this much mass and energy leave the cell through its upper face. */
    private void limitStage(double massFlux, double energyFlux) {
        Arrays.fill(start.mass, AT_REST.mass());
        Arrays.fill(start.energy, AT_REST.energy());
        Arrays.fill(flux.momentumX, 0.1);
        flux.mass[cell + 1] = massFlux;
        flux.energy[cell + 1] = energyFlux;
        limiter.begin(start, end, RATIO);
        advance();
        assertThat(end.isAdmissible(cell)).isFalse();
        limiter.report(cell);
        assertThat(limiter.judge()).isTrue();
        limiter.limit();
        advance();
    }

    private void advance() {
        for (int k = 0; k < StateArrays.COMPONENTS; k++) {
            for (int i = layout.index(0, 0); i < layout.index(8, 0); i++) {
                end.get(k)[i] = start.get(k)[i] - RATIO * (flux.get(k)[i + 1] - flux.get(k)[i]);
            }
        }
    }
}
