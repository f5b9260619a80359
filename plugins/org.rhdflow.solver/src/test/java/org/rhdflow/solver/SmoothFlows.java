package org.rhdflow.solver;

import org.rhdflow.solver.problem.Flow;

/** Exact nonlinear solutions. */
final class SmoothFlows {
    private static final double GAMMA = Runs.GAS.gamma();

    private SmoothFlows() {}

    /**
     * An isentropic sound wave of unit wavelength that runs along a unit vector. Each state moves at its own speed;
     * the backward Riemann invariant is fixed. It breaks after t = 1.
     */
    static Flow simpleWave(double alongX, double alongY) {
        return (x, y, t, state) -> {
            double place = x * alongX + y * alongY;
            double origin = place;
            for (int n = 0; n < 30; n++) {
                double rho = 1 + 0.2 * Math.sin(2 * Math.PI * origin);
                double speed = Math.tanh(invariant(rho) - invariant(1));
                origin = place - t * (speed + sound(rho)) / (1 + speed * sound(rho));
                state[0] = rho;
                state[1] = speed * alongX;
                state[2] = speed * alongY;
                state[3] = Math.pow(rho, GAMMA);
            }
        };
    }

    /** An isentropic vortex of strength 5 that moves at (-1/2, -1/2), periodic on [-6, 6]^2 up to t = 2. */
    static void vortex(double x, double y, double t, double[] state) {
        double g = Math.sqrt(2);
        double movedX = Math.IEEEremainder(x + t / 2, 12);
        double movedY = Math.IEEEremainder(y + t / 2, 12);
        double x0 = movedX + (g - 1) * (movedX + movedY) / 2;
        double y0 = movedY + (g - 1) * (movedX + movedY) / 2;
        double r2 = x0 * x0 + y0 * y0;
        double a = (GAMMA - 1) * 25 * Math.exp(1 - r2) / (8 * GAMMA * Math.PI * Math.PI);
        double b = 2 * GAMMA * a / (2 * GAMMA - 1 - GAMMA * a);
        double f = Math.sqrt(b / (1 + b * r2));
        double s = (x0 - y0) * f;
        state[0] = Math.pow(1 - a, 1 / (GAMMA - 1));
        state[1] = (-y0 * f / g - 0.5 + g * s / (4 * (g + 1))) / (1 - s / 2);
        state[2] = (x0 * f / g - 0.5 + g * s / (4 * (g + 1))) / (1 - s / 2);
        state[3] = Math.pow(state[0], GAMMA);
    }

    private static double sound(double rho) {
        double p = Math.pow(rho, GAMMA);
        return Math.sqrt(GAMMA * p / (rho + GAMMA / (GAMMA - 1) * p));
    }

    private static double invariant(double rho) {
        double root = Math.sqrt(GAMMA - 1);
        return Math.log((root + sound(rho)) / (root - sound(rho))) / root;
    }
}
