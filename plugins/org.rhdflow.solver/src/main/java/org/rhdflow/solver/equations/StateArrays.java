package org.rhdflow.solver.equations;

import java.util.Arrays;

/** Four quantities at many points, one array each. Subclasses name the quantities. */
public abstract class StateArrays {
    public static final int COMPONENTS = 4;

    private final double[][] components;

    protected StateArrays(int length) {
        this(new double[COMPONENTS][length]);
    }

    /** Shares the given arrays. */
    protected StateArrays(double[][] components) {
        this.components = components;
    }

    /** The k-th quantity. In states, 1 and 2 are the x and y parts of a vector. */
    public final double[] get(int k) {
        return components[k];
    }

    public final void clear(int from, int to) {
        for (double[] component : components) {
            Arrays.fill(component, from, to, 0);
        }
    }

    /** Whether all points of a range hold the same bits. */
    public final boolean isUniform(int from, int to) {
        for (double[] component : components) {
            if (!Arrays.equals(component, from, to - 1, component, from + 1, to)) {
                return false;
            }
        }
        return true;
    }

    /** Gives the points up to {@code to} the quantities of the one before {@code from}. */
    public final void repeat(int from, int to) {
        for (double[] component : components) {
            Arrays.fill(component, from, to, component[from - 1]);
        }
    }

    /** Copies the four quantities of one point. */
    public final void set(int index, StateArrays source, int sourceIndex) {
        for (int k = 0; k < COMPONENTS; k++) {
            components[k][index] = source.components[k][sourceIndex];
        }
    }
}
