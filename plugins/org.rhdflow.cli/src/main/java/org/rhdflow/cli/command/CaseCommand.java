package org.rhdflow.cli.command;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.rhdflow.cli.job.Console;
import org.rhdflow.cli.job.Job;
import org.rhdflow.pipeline.casesetup.CaseSetup;
import org.rhdflow.pipeline.operation.Operation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "case", description = "Sets up a table of cases from a preset, settings or a table of parameters.")
final class CaseCommand extends NodeCommand {
    @Option(names = "--preset", paramLabel = "NAME", description = "A built-in problem; rhd presets lists them.")
    private @Nullable String preset;

    @Option(names = "--cells", paramLabel = "LIST", description = "One case for each grid: 100,200 or 300x300.")
    private @Nullable String cells;

    @Option(names = "--table", paramLabel = "FILE", description = "A table of parameters, one case in each row.")
    private @Nullable Path parameters;

    @Option(names = "--field", paramLabel = "FILE", description = "Also writes the initial field, to this file.")
    private @Nullable Path field;

    CaseCommand(Console console) {
        super(console);
    }

    @Override
    Operation operation() {
        return new CaseSetup();
    }

    @Override
    void connect(Job job) {
        job.set("preset", preset)
                .set("cells", cells)
                .read(CaseSetup.PARAMETERS, table(parameters))
                .write(CaseSetup.CASES, output())
                .write(CaseSetup.FIELD, field);
    }
}
