package org.rhdflow.solver.stepping;

import org.rhdflow.solver.equations.PrimitiveArrays;

/** What each stage needs to know of some cells. */
public final class Survey {
    /** The fastest signals. */
    public double speedX;

    public double speedY;

    double rhoMax;
    double pMax;

    /** If not, the rest means nothing. */
    boolean isAdmissible;

    /** Surveys part of a row, whose signal speeds lie at the start of two arrays. */
    void measure(PrimitiveArrays q, double[] alongX, double[] alongY, int from, int to) {
        double mostRho = 0;
        double mostP = 0;
        double mostX = 0;
        double mostY = 0;
        boolean isValid = true;
        // Comparisons that rarely succeed are several times as fast as Math.max.
        for (int i = from; i < to; i++) {
            if (q.rho[i] > mostRho) {
                mostRho = q.rho[i];
            }
            if (!(q.p[i] <= mostP)) {
                mostP = q.p[i];
                isValid &= !Double.isNaN(mostP);
            }
            if (alongX[i - from] > mostX) {
                mostX = alongX[i - from];
            }
            if (alongY[i - from] > mostY) {
                mostY = alongY[i - from];
            }
        }
        rhoMax = mostRho;
        pMax = mostP;
        speedX = mostX;
        speedY = mostY;
        isAdmissible = isValid;
    }

    void clear() {
        rhoMax = 0;
        pMax = 0;
        speedX = 0;
        speedY = 0;
        isAdmissible = true;
    }

    void add(Survey part) {
        rhoMax = Math.max(rhoMax, part.rhoMax);
        pMax = Math.max(pMax, part.pMax);
        speedX = Math.max(speedX, part.speedX);
        speedY = Math.max(speedY, part.speedY);
        isAdmissible &= part.isAdmissible;
    }
}
