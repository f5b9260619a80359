package org.rhdflow.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.rhdflow.solver.problem.GammaLaw;
import org.rhdflow.solver.problem.Primitive;

class RiemannSolutionTest {
    @ParameterizedTest(name = "{index}: {0}")
    @CsvFileSource(resources = "/riemann-star-states.csv", numLinesToSkip = 1)
    void matchesTheReferenceAndItsMirrorImage(ArgumentsAccessor row) {
        GammaLaw gas = new GammaLaw(row.getDouble(1));
        Primitive left = new Primitive(row.getDouble(2), row.getDouble(3), row.getDouble(4), row.getDouble(5));
        Primitive right = new Primitive(row.getDouble(6), row.getDouble(7), row.getDouble(8), row.getDouble(9));
        RiemannSolution solution = new RiemannSolution(gas, left, right);
        RiemannSolution mirror = new RiemannSolution(gas, mirrored(right), mirrored(left));

        for (Primitive star : new Primitive[] {solution.starLeft(), mirrored(mirror.starRight())}) {
            assertStar(star, row.getDouble(12), row);
        }
        for (Primitive star : new Primitive[] {solution.starRight(), mirrored(mirror.starLeft())}) {
            assertStar(star, row.getDouble(13), row);
        }
    }

    @Test
    void recedingStreamsOpenAVacuumAtTheEscapeSpeed() {
        double gamma = 5.0 / 3;
        Primitive right = new Primitive(1, 0.99, 0, 0.01);
        RiemannSolution solution = new RiemannSolution(new GammaLaw(gamma), mirrored(right), right);

        // The Riemann invariant of Marti and Mueller (1994), from c to 0.
        double c = Math.sqrt(gamma * 0.01 / (1 + 2.5 * 0.01));
        double root = Math.sqrt(gamma - 1);
        double edge = Math.tanh(0.5 * Math.log(1.99 / 0.01) - Math.log((root + c) / (root - c)) / root);
        assertThat(solution.hasVacuum()).isTrue();
        assertThat(solution.waveSpeeds()[3]).isCloseTo(edge, within(1e-13));
        assertThat(solution.at(edge - 1e-6)).isEqualTo(new Primitive(0, edge - 1e-6, 0, 0));
        assertThat(solution.at(edge + 1e-6).rho()).isPositive();
    }

    static Primitive mirrored(Primitive state) {
        return new Primitive(state.rho(), -state.u(), state.v(), state.p());
    }

    private static void assertStar(Primitive star, double rho, ArgumentsAccessor row) {
        assertThat(star.p()).isCloseTo(row.getDouble(10), withinPercentage(1e-5));
        assertThat(star.u()).isCloseTo(row.getDouble(11), within(1e-7));
        assertThat(star.rho()).isCloseTo(rho, withinPercentage(1e-5));
    }
}
