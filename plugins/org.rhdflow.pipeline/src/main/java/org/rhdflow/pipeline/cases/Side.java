package org.rhdflow.pipeline.cases;

import java.util.List;
import java.util.Locale;
import org.rhdflow.solver.problem.Boundaries;
import org.rhdflow.solver.problem.Boundary;
import org.rhdflow.solver.problem.Grid;

/** A side of the domain, in the solver's order. */
public enum Side {
    LEFT,
    RIGHT,
    BOTTOM,
    TOP;

    /** The sides that a grid has. */
    public static List<Side> of(Grid grid) {
        return List.of(values()).subList(0, 2 * grid.dimension());
    }

    /** Whether x is constant along it. */
    public boolean facesX() {
        return this == LEFT || this == RIGHT;
    }

    /** 1 if outward is the direction of its axis, and -1 if not. */
    public int outward() {
        return this == RIGHT || this == TOP ? 1 : -1;
    }

    /** The side across the domain. */
    public Side opposite() {
        return switch (this) {
            case LEFT -> RIGHT;
            case RIGHT -> LEFT;
            case BOTTOM -> TOP;
            case TOP -> BOTTOM;
        };
    }

    /** Its boundary. */
    public Boundary in(Boundaries boundaries) {
        return switch (this) {
            case LEFT -> boundaries.left();
            case RIGHT -> boundaries.right();
            case BOTTOM -> boundaries.bottom();
            case TOP -> boundaries.top();
        };
    }

    /** The number of cell faces on it. */
    public int faces(Grid grid) {
        return facesX() ? grid.ny() : grid.nx();
    }

    /** The x of the centre of a face. */
    public double x(Grid grid, int face) {
        return facesX() ? (this == LEFT ? grid.xMin() : grid.xMax()) : grid.x(face);
    }

    /** The y of the centre of a face. */
    public double y(Grid grid, int face) {
        return facesX() ? grid.y(face) : (this == BOTTOM ? grid.yMin() : grid.yMax());
    }

    /** The column that states its boundary in a case: its own if that is filled. */
    public String column(CaseCells cells) {
        return cells.has("boundary_" + this) || !cells.has("boundary") ? "boundary_" + this : "boundary";
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
