package org.rhdflow.pipeline.norms;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rhdflow.pipeline.field.CellState;
import org.rhdflow.pipeline.field.CellValues;
import org.rhdflow.pipeline.field.FieldColumns;
import org.rhdflow.pipeline.message.BadInputException;
import org.rhdflow.solver.problem.Conserved;
import org.rhdflow.solver.problem.GammaLaw;
import org.rhdflow.solver.problem.Grid;
import org.rhdflow.solver.problem.Primitive;

/** Averages the values on one grid over the cells of another, which lies within its domain. */
final class Coarsening {
    /** An edge this near to another, in fine cells, is the same edge. */
    private static final double SAME_EDGE = 1e-3;

    private static final double CONSISTENT = 1e-5;

    private final CellValues fine;
    private final Grid coarse;

    /** The coarse cells' edges, counted in fine cells. */
    private final double[] edgesX;

    private final double[] edgesY;

    Coarsening(CellValues fine, Grid coarse) {
        this.fine = fine;
        this.coarse = coarse;
        Grid grid = fine.grid();
        edgesX = edges((coarse.xMin() - grid.xMin()) / grid.dx(), coarse.dx() / grid.dx(), coarse.nx());
        edgesY = edges((coarse.yMin() - grid.yMin()) / grid.dy(), coarse.dy() / grid.dy(), coarse.ny());
        boolean inside = edgesX[0] >= 0
                && edgesX[coarse.nx()] <= grid.nx()
                && edgesY[0] >= 0
                && edgesY[coarse.ny()] <= grid.ny();
        if (!inside || grid.dimension() != coarse.dimension()) {
            throw new BadInputException(
                    grid + " do not cover " + coarse + "; a field and its reference need the same domain");
        }
    }

    private static double[] edges(double first, double width, int cells) {
        double[] edges = new double[cells + 1];
        for (int k = 0; k <= cells; k++) {
            double edge = first + k * width;
            edges[k] = Math.abs(edge - Math.rint(edge)) < SAME_EDGE ? Math.rint(edge) : edge;
        }
        return edges;
    }

    /** Whether each coarse cell is made of whole fine cells. */
    boolean isNested() {
        return DoubleStream.concat(Arrays.stream(edgesX), Arrays.stream(edgesY))
                .allMatch(edge -> edge == Math.rint(edge));
    }

    /** Each primitive's own mean. */
    CellValues meanPrimitives() {
        return primitives(this::mean);
    }

    /** The primitives interpolated at the coarse centres. */
    CellValues atCentres() {
        return primitives(column -> {
            double[] values = new double[coarse.cells()];
            Arrays.setAll(
                    values,
                    cell -> fine.interpolate(column, coarse.x(cell % coarse.nx()), coarse.y(cell / coarse.nx())));
            return values;
        });
    }

    /**
     * The primitives of the mean conserved state, which is what a run on the coarse grid approximates.
     * It falls back on {@link #meanPrimitives} if the fine field has no usable conserved columns.
     */
    CellValues meanStates() {
        CellValues means = meanPrimitives();
        boolean sameCells = isNested() && edgesX[1] - edgesX[0] == 1 && edgesY[1] - edgesY[0] == 1;
        Optional<GammaLaw> gas = sameCells ? Optional.empty() : gas();
        if (gas.isEmpty()) {
            return means;
        }
        double[][] conserved = FieldColumns.CONSERVED.stream()
                .map(name -> mean(fine.column(name)))
                .toArray(double[][]::new);
        double[][] primitive = columns(means, FieldColumns.PRIMITIVE);
        return CellValues.ofPrimitives(coarse, (i, j) -> {
            Conserved state = conserved(conserved, j * coarse.nx() + i);
            return state.isAdmissible()
                    ? CellState.of(gas.get(), state)
                    : new CellState(primitive(primitive, j * coarse.nx() + i), state);
        });
    }

    /** The gas that links the fine field's primitive and conserved columns, if one does in every cell. */
    private Optional<GammaLaw> gas() {
        if (!Stream.concat(FieldColumns.PRIMITIVE.stream(), FieldColumns.CONSERVED.stream())
                .allMatch(fine::has)) {
            return Optional.empty();
        }
        double[][] primitive = columns(fine, FieldColumns.PRIMITIVE);
        double[][] conserved = columns(fine, FieldColumns.CONSERVED);
        int[] filled = IntStream.range(0, fine.grid().cells())
                .filter(cell -> primitive[0][cell] > 0)
                .toArray();
        int hottest = filled.length == 0 ? 0 : filled[0];
        for (int cell : filled) {
            hottest = primitive[3][cell] / primitive[0][cell] > primitive[3][hottest] / primitive[0][hottest]
                    ? cell
                    : hottest;
        }
        // E + p = (rho + p Gamma / (Gamma - 1)) W^2, with W = D / rho.
        Primitive hot = primitive(primitive, hottest);
        double lorentz = conserved[0][hottest] / hot.rho();
        double ratio = ((conserved[3][hottest] + hot.p()) / (lorentz * lorentz) - hot.rho()) / hot.p();
        double gamma = Math.min(2, ratio / (ratio - 1));
        if (!(gamma > 1)) {
            return Optional.empty();
        }
        GammaLaw gas = new GammaLaw(gamma);
        boolean consistent = Arrays.stream(filled)
                .allMatch(cell -> agree(gas.conserved(primitive(primitive, cell)), conserved(conserved, cell)));
        return consistent ? Optional.of(gas) : Optional.empty();
    }

    private static boolean agree(Conserved a, Conserved b) {
        double difference = Math.abs(a.momentumX() - b.momentumX())
                + Math.abs(a.momentumY() - b.momentumY())
                + Math.abs(a.energy() - b.energy());
        return Math.abs(a.mass() - b.mass()) <= CONSISTENT * a.mass() && difference <= CONSISTENT * a.energy();
    }

    private static double[][] columns(CellValues cells, List<String> names) {
        return names.stream().map(cells::column).toArray(double[][]::new);
    }

    private static Primitive primitive(double[][] columns, int cell) {
        return new Primitive(columns[0][cell], columns[1][cell], columns[2][cell], columns[3][cell]);
    }

    private static Conserved conserved(double[][] columns, int cell) {
        return new Conserved(columns[0][cell], columns[1][cell], columns[2][cell], columns[3][cell]);
    }

    private CellValues primitives(UnaryOperator<double[]> transfer) {
        Map<String, double[]> columns = new HashMap<>();
        FieldColumns.PRIMITIVE.stream()
                .filter(fine::has)
                .forEach(name -> columns.put(name, transfer.apply(fine.column(name))));
        return new CellValues(coarse, columns);
    }

    private double[] mean(double[] column) {
        double[] means = new double[coarse.cells()];
        Arrays.setAll(means, cell -> mean(column, cell % coarse.nx(), cell / coarse.nx()));
        return means;
    }

    private double mean(double[] column, int i, int j) {
        double sum = 0;
        for (int row = (int) edgesY[j]; row < edgesY[j + 1]; row++) {
            for (int k = (int) edgesX[i]; k < edgesX[i + 1]; k++) {
                sum += overlap(edgesX, i, k)
                        * overlap(edgesY, j, row)
                        * column[row * fine.grid().nx() + k];
            }
        }
        return sum / ((edgesX[i + 1] - edgesX[i]) * (edgesY[j + 1] - edgesY[j]));
    }

    private static double overlap(double[] edges, int coarseCell, int fineCell) {
        return Math.min(edges[coarseCell + 1], fineCell + 1) - Math.max(edges[coarseCell], fineCell);
    }
}
