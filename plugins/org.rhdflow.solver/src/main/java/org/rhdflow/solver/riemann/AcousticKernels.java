package org.rhdflow.solver.riemann;

import org.rhdflow.solver.equations.IdealGas;
import org.rhdflow.solver.equations.PrimitiveArrays;
import org.rhdflow.solver.equations.Relativity;
import org.rhdflow.solver.lanes.Lanewise;

/**
 * The GRP where both sound waves are weak. Each side is linearized about its own state, so the contact may be of any
 * strength. The state's error is the square of the sound waves' strength, and the rate's is that strength itself.
 */
public class AcousticKernels {
    /** Splits one side's slope and source into waves; {@code sign} is 1 on the left and -1 on the right. */
    @Lanewise
    void split(IdealGas gas, FaceSide side, double sign, AcousticSide waves, int from, int to) {
        PrimitiveArrays slope = side.slope;
        PrimitiveArrays source = side.source;
        for (int i = from; i < to; i++) {
            double rho = side.state.rho[i];
            double wu = sign * side.state.wu[i];
            double wv = side.state.wv[i];
            double p = side.state.p[i];
            double boost2 = 1 + wv * wv;
            double lorentz = Math.sqrt(boost2 + wu * wu);
            double perLorentz = 1 / lorentz;
            double perBoost = 1 / Math.sqrt(boost2);
            double stiffness = IdealGas.stiffness(gas, p);
            double sound = Relativity.normalSoundSpeed(stiffness, IdealGas.slack(gas, rho, p), wv);
            double impedance = IdealGas.enthalpy(gas, rho, p) * boost2 * sound;
            double admittance = 1 / impedance;
            double u = wu * perLorentz;
            double slowSpeed = Relativity.addVelocities(u, -sound);
            double fastSpeed = Relativity.addVelocities(u, sound);

            double tilt = wu * wv * perBoost * perBoost;
            double rapiditySlope = (slope.wu[i] - sign * tilt * slope.wv[i]) * perLorentz;
            double pressureSlope = sign * slope.p[i] * admittance;
            double rapiditySource = (sign * source.wu[i] - tilt * source.wv[i]) * perLorentz;
            double pressureSource = source.p[i] * admittance;
            double fastSlope = rapiditySlope + pressureSlope;
            double fastRate = rapiditySource + pressureSource - fastSpeed * fastSlope;
            double slowShare = slowSpeed < 0 ? slowSpeed / (slowSpeed - u) : 0;
            double slowRate = (1 - slowShare) * (rapiditySource - pressureSource)
                    - (slowSpeed < 0 ? 0 : slowSpeed) * (rapiditySlope - pressureSlope);
            double withGas = sign * u;
            double pRate = source.p[i] - withGas * slope.p[i];
            double entropyRate = source.rho[i] - withGas * slope.rho[i] - rho / stiffness * pRate;
            double shearRate = source.wv[i] - withGas * slope.wv[i] + wv * boost2 * sound * admittance * pRate;

            waves.impedance[i] = impedance;
            waves.sinh[i] = wu * perBoost;
            waves.cosh[i] = lorentz * perBoost;
            waves.slowSpeed[i] = slowSpeed;
            waves.slowShare[i] = slowShare;
            waves.arrival[i] = fastRate + u * fastSlope;
            waves.slowRate[i] = slowRate;
            waves.fastRate[i] = fastRate;
            waves.entropyRate[i] = entropyRate;
            waves.shearRate[i] = shearRate;
        }
    }

    /**
     * Matches the two sides at the contact, and evaluates the upwind one on the t-axis.
     *
     * @param lookAhead a contact that is about to turn counts as on the side where it is heading after this time
     */
    @Lanewise
    void join(
            IdealGas gas,
            PrimitiveArrays leftState,
            AcousticSide left,
            PrimitiveArrays rightState,
            AcousticSide right,
            double lookAhead,
            FaceSolution result,
            int from,
            int to) {
        for (int i = from; i < to; i++) {
            double perSum = 1 / (left.impedance[i] + right.impedance[i]);
            double leftWeight = left.impedance[i] * perSum;
            double rightWeight = right.impedance[i] * perSum;
            double closing = left.sinh[i] * right.cosh[i] + right.sinh[i] * left.cosh[i];
            double pressureDrop = (leftState.p[i] - rightState.p[i]) * perSum;
            // The losses of rapidity across the two waves.
            double leftLoss = rightWeight * closing - pressureDrop;
            double rightLoss = leftWeight * closing + pressureDrop;
            double leftRise = Math.abs(leftLoss) * left.impedance[i] / leftState.p[i];
            double rightRise = Math.abs(rightLoss) * right.impedance[i] / rightState.p[i];

            double acceleration = leftWeight * left.arrival[i] - rightWeight * right.arrival[i];
            double velocity = leftWeight * left.sinh[i] - rightWeight * right.sinh[i] + pressureDrop;
            boolean fromLeft = velocity + lookAhead * acceleration >= 0;
            double sign = fromLeft ? 1 : -1;
            double rho = fromLeft ? leftState.rho[i] : rightState.rho[i];
            double wu = fromLeft ? leftState.wu[i] : rightState.wu[i];
            double wv = fromLeft ? leftState.wv[i] : rightState.wv[i];
            double p = fromLeft ? leftState.p[i] : rightState.p[i];
            double impedance = fromLeft ? left.impedance[i] : right.impedance[i];
            double slowShare = fromLeft ? left.slowShare[i] : right.slowShare[i];
            double loss = slowShare > 0 ? (fromLeft ? leftLoss : rightLoss) : 0;
            double slowAtContact = 2 * sign * acceleration - (fromLeft ? left.arrival[i] : right.arrival[i]);
            double slowRate = (fromLeft ? left.slowRate[i] : right.slowRate[i]) + slowShare * slowAtContact;
            double fastRate = fromLeft ? left.fastRate[i] : right.fastRate[i];

            double rhoPerP = rho / IdealGas.stiffness(gas, p);
            double wvPerP = -wv / IdealGas.enthalpy(gas, rho, p);
            double wuPerRapidity = sign * Relativity.lorentz(wu, wv);
            double wuPerWv = wu * wv / (1 + wv * wv);
            double dp = loss * impedance;
            double pRate = 0.5 * (fastRate - slowRate) * impedance;
            double rhoRate = (fromLeft ? left.entropyRate[i] : right.entropyRate[i]) + rhoPerP * pRate;
            double wvRate = (fromLeft ? left.shearRate[i] : right.shearRate[i]) + wvPerP * pRate;

            result.strength[i] = leftRise + rightRise;
            result.state.rho[i] = rho + rhoPerP * dp;
            result.state.wu[i] = wu - wuPerRapidity * loss + wuPerWv * wvPerP * dp;
            result.state.wv[i] = wv + wvPerP * dp;
            result.state.p[i] = p + dp;
            result.rate.rho[i] = rhoRate;
            result.rate.wu[i] = wuPerRapidity * 0.5 * (fastRate + slowRate) + wuPerWv * wvRate;
            result.rate.wv[i] = wvRate;
            result.rate.p[i] = pRate;
        }
    }
}
