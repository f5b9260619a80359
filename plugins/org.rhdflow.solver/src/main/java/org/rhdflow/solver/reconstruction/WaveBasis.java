package org.rhdflow.solver.reconstruction;

/** The entries of the eigenvectors along x, at a line of states. */
final class WaveBasis {
    final double[] lorentz;
    final double[] perLorentz;
    final double[] impedance;
    final double[] admittance;
    /** d(W u) / d(W v) at fixed u. */
    final double[] wuPerWv;
    /** d(rho) / dp in a sound wave. */
    final double[] rhoPerP;
    /** d(W v) / dp in a sound wave. */
    final double[] wvPerP;

    WaveBasis(int length) {
        lorentz = new double[length];
        perLorentz = new double[length];
        impedance = new double[length];
        admittance = new double[length];
        wuPerWv = new double[length];
        rhoPerP = new double[length];
        wvPerP = new double[length];
    }
}
