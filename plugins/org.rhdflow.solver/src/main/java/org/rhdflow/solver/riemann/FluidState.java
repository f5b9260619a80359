package org.rhdflow.solver.riemann;

import org.rhdflow.solver.equations.Hyperbolic;
import org.rhdflow.solver.equations.IdealGas;
import org.rhdflow.solver.equations.Relativity;

/**
 * One state, in the variables that make waves simple: a boost along x adds a constant to the rapidity and changes
 * nothing else, and shocks and fans both keep the shear h W v. Reused from face to face.
 */
final class FluidState {
    final IdealGas gas;

    double rho;
    double p;
    /** atanh(u). */
    double rapidity;
    /** h W v. */
    double shear;

    /** h - 1, kept apart for the sake of cold gas. */
    double heat;

    double h;
    double wv;
    /** 1 + (W v)^2: the squared Lorentz factor in the frame where u = 0. */
    double boost2;
    /** The speed of sound along x in that frame. */
    double sound;
    /** The change of pressure for each unit of rapidity in a sound wave. */
    double impedance;

    /** Valid after {@link #move}. */
    double u;

    double wu;
    double lorentz;

    FluidState(IdealGas gas) {
        this.gas = gas;
    }

    /** Sets all that does not depend on the motion along x. */
    void set(double newRho, double newP, double newShear) {
        rho = newRho;
        p = newP;
        shear = newShear;
        heat = gas.k() * p / rho;
        h = 1 + heat;
        wv = shear / h;
        boost2 = 1 + wv * wv;
        sound = Relativity.normalSoundSpeed(IdealGas.stiffness(gas, p), IdealGas.slack(gas, rho, p), wv);
        impedance = rho * h * boost2 * sound;
    }

    /** Sets the motion along x. */
    void move(double newRapidity) {
        rapidity = newRapidity;
        double boost = Math.sqrt(boost2);
        wu = boost * Hyperbolic.sinh(rapidity);
        lorentz = Math.sqrt(boost2 + wu * wu);
        u = wu / lorentz;
    }

    void setPrimitive(double newRho, double newWu, double newWv, double newP) {
        set(newRho, newP, newWv * IdealGas.enthalpy(gas, newRho, newP) / newRho);
        wu = newWu;
        lorentz = Math.sqrt(boost2 + wu * wu);
        u = wu / lorentz;
        rapidity = Hyperbolic.asinh(wu / Math.sqrt(boost2));
    }

    /** The speed of sound waves that run left through the gas. */
    double slowSpeed() {
        return Relativity.addVelocities(u, -sound);
    }

    /** The speed of sound waves that run right through the gas. */
    double fastSpeed() {
        return Relativity.addVelocities(u, sound);
    }

    /** atanh(sound), in a form that keeps its digits near the speed of light. */
    double soundRapidity() {
        return Hyperbolic.asinh(Math.sqrt(IdealGas.stiffness(gas, p) / (IdealGas.slack(gas, rho, p) * boost2)));
    }

    /** The change of {@link #soundRapidity} for small changes of ln(heat) and of the shear. */
    double soundRapidityChange(double logHeat, double dShear) {
        return sound * logSinhSoundChange(logHeat, dShear);
    }

    /** The change of ln(impedance) for small changes of the entropy and the shear, at fixed pressure. */
    double logImpedanceChange(double dEntropy, double dShear) {
        double logHeat = dEntropy / gas.gamma();
        return -logHeat / h
                + 2 * logBoostChange(heat * logHeat, dShear)
                + (1 - sound * sound) * logSinhSoundChange(logHeat, dShear);
    }

    /** The change of ln(sqrt(boost2)) for small changes of h and of the shear. */
    double logBoostChange(double dh, double dShear) {
        return wv * (dShear - wv * dh) / (h * boost2);
    }

    private double logSinhSoundChange(double logHeat, double dShear) {
        return 0.5 * logHeat * rho / IdealGas.slack(gas, rho, p) - logBoostChange(heat * logHeat, dShear);
    }
}
