package org.rhdflow.solver.riemann;

/** The contact on each face of a line, by the acoustic formula. */
final class Contact {
    /** The sum of the two sound waves' relative jumps in pressure. */
    final double[] strength;

    /** sinh of its rapidity. */
    final double[] sinh;

    final double[] speed;

    /** The rate of its rapidity. */
    final double[] acceleration;

    Contact(int length) {
        strength = new double[length];
        sinh = new double[length];
        speed = new double[length];
        acceleration = new double[length];
    }
}
