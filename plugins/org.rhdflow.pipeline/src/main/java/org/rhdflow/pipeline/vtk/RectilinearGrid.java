package org.rhdflow.pipeline.vtk;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;
import org.rhdflow.pipeline.field.CellValues;
import org.rhdflow.solver.problem.Grid;

/**
 * One time of a field as VTK cell data: lines in 1D and rectangles in 2D.
 *
 * @param cycle the number of this time in its series, from 0
 */
record RectilinearGrid(CellValues cells, List<String> columns, double time, int cycle) implements VtkFile.Content {
    private static final String VELOCITY = "velocity";

    @Override
    public void writeTo(VtkFile file) throws XMLStreamException {
        Grid grid = cells.grid();
        boolean plane = grid.dimension() == 2;
        String extent = "0 " + grid.nx() + " 0 " + (plane ? grid.ny() : 0) + " 0 0";
        file.open("RectilinearGrid", "WholeExtent", extent);

        // VTK's own readers take the time from TimeValue, and VisIt from TIME and CYCLE.
        file.open("FieldData");
        file.scalar("TimeValue", "Float64", Double.toString(time));
        file.scalar("TIME", "Float64", Double.toString(time));
        file.scalar("CYCLE", "Int32", Integer.toString(cycle));
        file.close();

        file.open("Piece", "Extent", extent);
        writeCellData(file);
        file.open("Coordinates");
        file.array("x", 1, faces(grid.xMin(), grid.xMax(), grid.nx()));
        file.array("y", 1, plane ? faces(grid.yMin(), grid.yMax(), grid.ny()) : new double[1]);
        file.array("z", 1, new double[1]);
        file.close();
        file.close();
        file.close();
    }

    private void writeCellData(VtkFile file) throws XMLStreamException {
        file.open("CellData");
        for (String column : columns) {
            // A user's own column goes along if it holds a number in every row.
            if (Arrays.stream(cells.column(column)).allMatch(Double::isFinite)) {
                file.array(column, 1, cells.column(column));
            }
        }
        if (cells.has("u") && !cells.has(VELOCITY)) {
            file.array(VELOCITY, 3, velocity());
        }
        file.close();
    }

    private double[] velocity() {
        double[] u = cells.column("u");
        double[] v = cells.has("v") ? cells.column("v") : new double[u.length];
        double[] vectors = new double[3 * u.length];
        for (int cell = 0; cell < u.length; cell++) {
            vectors[3 * cell] = u[cell];
            vectors[3 * cell + 1] = v[cell];
        }
        return vectors;
    }

    private static double[] faces(double min, double max, int cells) {
        return IntStream.rangeClosed(0, cells)
                .mapToDouble(i -> min + (max - min) * i / cells)
                .toArray();
    }
}
