package org.rhdflow.pipeline.plot.figure;

import java.awt.geom.Path2D;

/** Contour lines by marching squares, over the squares that four neighbouring cell centres span. */
final class ContourLines {

    /** A square's corners, anticlockwise from the lower left. Edge k joins corners k and k + 1. */
    private static final int[] CORNER_COLUMN = {0, 1, 1, 0};

    private static final int[] CORNER_ROW = {0, 0, 1, 1};

    private final Raster raster;
    private final double level;
    private final Path2D path = new Path2D.Double();
    private final double[] corners = new double[4];
    private final int[] crossedEdges = new int[4];

    private ContourLines(Raster raster, double level) {
        this.raster = raster;
        this.level = level;
    }

    /** The lines on which the raster equals the level, in x and y. Squares with a NaN have none. */
    static Path2D of(Raster raster, double level) {
        ContourLines lines = new ContourLines(raster, level);
        int rows = raster.ny();
        for (int j = 0; j + 1 < rows; j++) {
            for (int i = 0; i + 1 < raster.nx(); i++) {
                lines.crossSquare(i, j);
            }
        }
        return lines.path;
    }

    private void crossSquare(int i, int j) {
        double mean = 0;
        for (int k = 0; k < 4; k++) {
            corners[k] = raster.value(i + CORNER_COLUMN[k], j + CORNER_ROW[k]);
            mean += corners[k] / 4;
        }
        if (Double.isNaN(mean)) {
            return;
        }
        int crossings = 0;
        for (int edge = 0; edge < 4; edge++) {
            if ((corners[edge] > level) != (corners[(edge + 1) % 4] > level)) {
                crossedEdges[crossings++] = edge;
            }
        }
        // At a saddle, the lines cut off the two corners that lie on the other side than the middle.
        int first = crossings == 4 && (corners[0] > level) != (mean > level) ? 1 : 0;
        for (int k = 0; k < crossings; k++) {
            addCrossing(i, j, crossedEdges[(first + k) % 4], k % 2 == 0);
        }
    }

    private void addCrossing(int i, int j, int edge, boolean startsSegment) {
        int next = (edge + 1) % 4;
        double share = (level - corners[edge]) / (corners[next] - corners[edge]);
        double x = raster.xAt(i + (1 - share) * CORNER_COLUMN[edge] + share * CORNER_COLUMN[next]);
        double y = raster.yAt(j + (1 - share) * CORNER_ROW[edge] + share * CORNER_ROW[next]);
        if (startsSegment) {
            path.moveTo(x, y);
        } else {
            path.lineTo(x, y);
        }
    }
}
