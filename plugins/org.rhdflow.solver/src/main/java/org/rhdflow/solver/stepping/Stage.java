package org.rhdflow.solver.stepping;

/**
 * The stage under way, in the two-stage step of Yuan and Tang, section 2.1:
 *
 * <pre>
 * U*    = U + c tau (L + tau/4 L_t),                              c = 1 / (3 (1 - alpha))
 * U_new = U + tau (L + alpha tau/2 L_t + (1 - alpha) tau/2 L_t*)
 * </pre>
 */
final class Stage {
    boolean isFirst;
    double tau;
    double alpha;

    /** Gas thinner than this is vacuum for all purposes. */
    double emptyDensity;

    /**
     * Begins a step.
     *
     * @throws IllegalArgumentException if this alpha puts the first stage outside the step
     */
    void begin(double newTau, double newAlpha) {
        isFirst = true;
        tau = newTau;
        alpha = newAlpha;
        if (!(length() > 0 && length() <= tau)) {
            throw new IllegalArgumentException(
                    ("alpha is %s at the step tau = %s, so the stage time tau / (3 (1 - alpha)) = %s leaves the step."
                                    + " alpha must be at most 2/3: use 1/3, or a smaller cfl or cell")
                            .formatted(alpha, tau, length()));
        }
    }

    /** The time from the step's start to the stage's end. */
    double length() {
        return isFirst ? tau / (3 * (1 - alpha)) : tau;
    }
}
