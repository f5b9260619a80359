package org.rhdflow.spark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.rhdflow.cli.command.TableOptions;
import org.rhdflow.cli.job.Console;
import org.rhdflow.cli.job.Job;
import org.rhdflow.cli.job.OpenFiles;
import org.rhdflow.pipeline.integrate.Sweep;
import org.rhdflow.pipeline.table.RowSource;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "spark",
        description =
                "Runs a table of cases as an Apache Spark job. Run again, it does only the cases that are missing.")
final class SparkCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "CASES", description = "The table of cases; - for standard input.")
    private Path cases = Job.STANDARD_STREAM;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            required = true,
            description = "A folder or URL that all executors reach. It gets the folders field and log,"
                    + " with a file for each case.")
    private String output = "";

    @Option(
            names = "--master",
            paramLabel = "URL",
            description = "Default: that of spark-submit, or else this machine's cores.")
    private @Nullable String master;

    @Option(names = "--format", paramLabel = "parquet|csv", description = "Default: parquet.")
    private String format = "parquet";

    @Option(
            names = "--conf",
            paramLabel = "NAME=VALUE",
            description = "A property of Spark, such as spark.executor.memory=8g.")
    private Map<String, String> properties = new LinkedHashMap<>();

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "One of the settings that integrate --help lists.")
    private Map<String, String> settings = new LinkedHashMap<>();

    @Mixin
    private TableOptions tables = new TableOptions();

    SparkCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        Format files = Format.named(format);
        Checked checked = check();
        new Driver(Cluster.configure(master, properties), console).run(checked.sweep(), checked.cases(), output, files);
        return 0;
    }

    private record Checked(Sweep sweep, Batch cases) {}

    private Checked check() throws IOException {
        try (OpenFiles input = new OpenFiles(console)) {
            RowSource table = input.read(tables.table(cases));
            Sweep sweep = new Sweep(table.spec().columns(), settings);
            List<Sweep.Ticket> tickets = sweep.check(table, console);
            return new Checked(sweep.widenedFor(tickets), new Batch(tickets));
        }
    }
}
