package org.rhdflow.solver.reconstruction;

/** The entries of the eigenvectors along x, at a line of states. */
final class WaveBasis {
    /** 1 for the eigenvectors, and 0 for a basis that keeps the primitives apart. */
    final double coupling;

    final double[] lorentz;
    final double[] perLorentz;
    final double[] sound;
    final double[] impedance;
    final double[] admittance;
    /** d(W u) / d(W v) at fixed u. */
    final double[] wuPerWv;
    /** d(rho) / dp in a sound wave. */
    final double[] rhoPerP;
    /** d(W v) / dp in a sound wave. */
    final double[] wvPerP;

    WaveBasis(boolean isCharacteristic, int length) {
        coupling = isCharacteristic ? 1 : 0;
        sound = new double[length];
        lorentz = new double[length];
        perLorentz = new double[length];
        impedance = new double[length];
        admittance = new double[length];
        wuPerWv = new double[length];
        rhoPerP = new double[length];
        wvPerP = new double[length];
    }
}
