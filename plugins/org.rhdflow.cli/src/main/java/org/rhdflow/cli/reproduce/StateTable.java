package org.rhdflow.cli.reproduce;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.rhdflow.cli.job.OpenFiles;
import org.rhdflow.pipeline.cases.Presets;
import org.rhdflow.pipeline.table.Column;
import org.rhdflow.pipeline.table.RowSink;
import org.rhdflow.pipeline.table.TableSpec;

/** The initial states of Riemann problems, as their presets hold them. */
record StateTable(String name, List<String> presets) implements Exhibit {
    private static final List<String> VALUES =
            List.of("gamma", "rho_left", "u_left", "p_left", "rho_right", "u_right", "p_right");

    @Override
    public String caption() {
        return "initial states of " + String.join(", ", presets);
    }

    @Override
    public String suffix() {
        return ".csv";
    }

    @Override
    public void make(Steps steps, Path result) throws IOException {
        TableSpec spec = new TableSpec(Stream.concat(Stream.of("preset"), VALUES.stream())
                .map(Column::text)
                .toList());
        try (OpenFiles files = new OpenFiles(steps.console())) {
            RowSink table = files.writeTable(result, spec);
            for (String preset : presets) {
                table.text(preset);
                VALUES.forEach(value -> table.text(Presets.values(preset).getOrDefault(value, "")));
                table.endRow();
            }
            files.commit();
        }
    }
}
