package org.rhdflow.cli.reproduce;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.rhdflow.cli.job.Console;
import org.rhdflow.cli.job.OpenFiles;
import org.rhdflow.cli.job.TableFile;
import org.rhdflow.pipeline.norms.NormsColumns;
import org.rhdflow.pipeline.table.Column;
import org.rhdflow.pipeline.table.RowSink;
import org.rhdflow.pipeline.table.TableSpec;

/** Our errors on the sine wave beside the paper's. */
record ErrorTable(String name, int dimension, String alpha) implements Exhibit {
    private static final int GRIDS_OF_A_TRIAL = 3;

    @Override
    public String caption() {
        return "errors of " + preset() + ", alpha=" + alpha;
    }

    @Override
    public String suffix() {
        return ".csv";
    }

    private String preset() {
        return "sine-" + dimension + "d";
    }

    @Override
    public void make(Steps steps, Path result) throws IOException {
        List<Errors> published = Errors.published(dimension, alpha);
        String cells = published.stream()
                .limit(steps.quick() ? GRIDS_OF_A_TRIAL : published.size())
                .map(row -> dimension == 1 ? GridSize.of(row.n()) : GridSize.of(row.n(), row.n()))
                .map(GridSize::toString)
                .collect(Collectors.joining(","));
        TableFile cases = steps.cases(preset(), cells);
        TableFile field = steps.integrate(cases, Map.of("alpha", alpha, "dt_exponent", "1.25"));
        // The paper's 2D norms are integrals over the domain, and its 1D norms are means.
        TableFile norms = steps.norms(field, cases, dimension == 1 ? "mean" : "volume");
        try (OpenFiles files = new OpenFiles(steps.console())) {
            List<Errors> measured = Errors.measured(files.read(norms));
            write(measured, published, files.writeTable(result, spec()));
            files.commit();
            print(measured, published, steps.console());
        }
    }

    private static TableSpec spec() {
        List<Column> columns = new ArrayList<>(List.of(Column.integer("nx")));
        for (String norm : NormsColumns.NORMS) {
            List.of("", "_paper", "_order").forEach(part -> columns.add(Column.number(norm + part)));
        }
        return new TableSpec(columns);
    }

    private static void write(List<Errors> measured, List<Errors> published, RowSink table) {
        for (int row = 0; row < measured.size(); row++) {
            Errors ours = measured.get(row);
            table.integer(ours.n());
            for (int norm = 0; norm < NormsColumns.NORMS.size(); norm++) {
                table.number(ours.norms().get(norm));
                table.number(published.get(row).norms().get(norm));
                table.numberOrMissing(row == 0 ? Double.NaN : ours.orderFrom(measured.get(row - 1), norm));
            }
            table.endRow();
        }
    }

    private void print(List<Errors> measured, List<Errors> published, Console console) throws IOException {
        console.print(name + ": " + caption());
        console.print(NormsColumns.NORMS.stream()
                .map(norm -> "  %10s %10s %7s".formatted(norm, "paper", "off by"))
                .collect(Collectors.joining("", "   N", "")));
        for (int row = 0; row < measured.size(); row++) {
            StringBuilder line = new StringBuilder(
                    String.format(Locale.ROOT, "%4d", measured.get(row).n()));
            for (int norm = 0; norm < NormsColumns.NORMS.size(); norm++) {
                double ours = measured.get(row).norms().get(norm);
                double theirs = published.get(row).norms().get(norm);
                line.append(
                        String.format(Locale.ROOT, "  %.4e %.4e %+6.1f%%", ours, theirs, 100 * (ours / theirs - 1)));
            }
            console.print(line.toString());
        }
    }
}
