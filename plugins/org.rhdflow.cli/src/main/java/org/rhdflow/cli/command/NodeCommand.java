package org.rhdflow.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.rhdflow.cli.job.Console;
import org.rhdflow.cli.job.Job;
import org.rhdflow.cli.job.TableFile;
import org.rhdflow.pipeline.operation.Operation;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command of a node. It only says which file goes to which port: defaults and checks are the operation's. */
abstract class NodeCommand implements Callable<Integer> {
    private final Console console;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            order = 90,
            description = "Where the result goes. Default for a table: standard output.")
    private Path output = Job.STANDARD_STREAM;

    @Option(names = "--set", paramLabel = "NAME=VALUE", order = 91, description = "One of the settings below.")
    private Map<String, String> settings = new LinkedHashMap<>();

    @Mixin
    private TableOptions tables = new TableOptions();

    NodeCommand(Console console) {
        this.console = console;
    }

    /** The operation, whose settings the help lists. */
    abstract Operation operation();

    /** Connects the command's files to the operation's ports, and adds the settings that have their own option. */
    abstract void connect(Job job);

    /** Runs the job once it is connected. */
    void execute(Job job) throws IOException {
        job.run(operation());
    }

    /** The file after {@code -o}, or {@link Job#STANDARD_STREAM}. */
    final Path output() {
        return output;
    }

    /** The table in a file, if one was named. */
    final @Nullable TableFile table(@Nullable Path file) {
        return file == null ? null : tables.table(file);
    }

    @Override
    public final Integer call() throws IOException {
        Job job = new Job(console, settings);
        connect(job);
        execute(job);
        return ExitStatus.SUCCESS;
    }
}
