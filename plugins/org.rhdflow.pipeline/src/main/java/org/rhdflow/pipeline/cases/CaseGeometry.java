package org.rhdflow.pipeline.cases;

import org.rhdflow.pipeline.field.Geometries;
import org.rhdflow.pipeline.message.Names;
import org.rhdflow.pipeline.operation.Monitor;
import org.rhdflow.pipeline.settings.Choices;
import org.rhdflow.pipeline.settings.Setting;
import org.rhdflow.solver.problem.Boundaries;
import org.rhdflow.solver.problem.Boundary;
import org.rhdflow.solver.problem.Geometry;
import org.rhdflow.solver.problem.Grid;

/** The geometry of a case, from its cell {@code geometry}, and what that asks of its sides. */
final class CaseGeometry {
    private static final String COLUMN = Geometries.COLUMN;

    static final Setting SETTING = new Setting(
            COLUMN,
            "",
            Choices.of(Geometry.class),
            "What x and y measure. cartesian is the default. In a cylinder, x is the radius"
                    + " and y runs along the axis. A sphere is 1D. A side at x = 0 is the axis.");

    private CaseGeometry() {}

    static Geometry parse(CaseCells cells) {
        return LaterColumns.isSet(cells, COLUMN)
                ? Choices.constant(Geometry.class, cells.read(COLUMN, SETTING::spell))
                : Geometry.CARTESIAN;
    }

    static Grid apply(Geometry geometry, Grid grid, CaseCells cells) {
        if (geometry == Geometry.SPHERICAL && grid.dimension() == 2) {
            throw cells.refusal(
                    COLUMN,
                    "'spherical' is for 1D, but ny is %d. In 2D, 'cylindrical' holds a sphere as (r, z)"
                            .formatted(grid.ny()));
        }
        return cells.blaming("x_min", () -> grid.withGeometry(geometry));
    }

    /** Refuses a periodic side at either end of a radius. */
    static void checkSide(Geometry geometry, Side side, Boundary boundary, CaseCells cells) {
        if (geometry != Geometry.CARTESIAN && side.facesX() && boundary == Boundary.periodic()) {
            throw cells.refusal(
                    side.column(cells),
                    "the %s side is 'periodic', but in %s geometry x is a radius, which cannot be periodic"
                                    .formatted(side, geometry)
                            + (cells.has("ny") ? "; for y alone, use boundary_bottom and boundary_top" : ""));
        }
    }

    /** The same sides, but the axis of a grid reflects whatever its column says. */
    static Boundaries on(Grid grid, Boundaries sides) {
        return grid.hasAxis() ? new Boundaries(Boundary.reflect(), sides.right(), sides.bottom(), sides.top()) : sides;
    }

    static void lint(Case problem, Monitor monitor) {
        CaseCells cells = problem.cells();
        LaterColumns.lintChoice(
                cells, SETTING, "geometry", text -> Geometries.named(text).map(Geometry::toString), monitor);
        if (problem.grid().filter(Grid::hasAxis).isPresent()
                && cells.has("boundary_left")
                && !Names.normalise(cells.text("boundary_left")).equals("reflect")) {
            monitor.warn(cells.place("boundary_left") + " has no effect, since the side at x = 0 is the axis");
        }
    }
}
