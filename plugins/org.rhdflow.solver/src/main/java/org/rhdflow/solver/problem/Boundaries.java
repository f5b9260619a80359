package org.rhdflow.solver.problem;

/** The four sides of a grid. A 1D grid ignores the bottom and the top. */
public record Boundaries(Boundary left, Boundary right, Boundary bottom, Boundary top) {
    /** Refuses a periodic side whose opposite is not periodic. */
    public Boundaries {
        requireBothOrNeitherPeriodic(left, right, "left and right");
        requireBothOrNeitherPeriodic(bottom, top, "bottom and top");
    }

    /** The same on every side. */
    public static Boundaries all(Boundary boundary) {
        return new Boundaries(boundary, boundary, boundary, boundary);
    }

    /** The two ends of a 1D grid. */
    public static Boundaries ends(Boundary left, Boundary right) {
        return new Boundaries(left, right, Boundary.outflow(), Boundary.outflow());
    }

    private static void requireBothOrNeitherPeriodic(Boundary one, Boundary other, String sides) {
        if ((one == Boundary.Simple.PERIODIC) != (other == Boundary.Simple.PERIODIC)) {
            throw new IllegalArgumentException(
                    "Only one of the " + sides + " boundaries is periodic, but both or neither must be");
        }
    }
}
