package org.rhdflow.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.rhdflow.cli.job.Console;
import org.rhdflow.cli.reproduce.Reproduction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "reproduce", description = "Makes the tables and figures of Yuan and Tang's paper, with scheme=paper.")
final class ReproduceCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "ITEM", description = "Such as table-1 or figure-15. Default: all, the cheapest first.")
    private List<String> items = new ArrayList<>();

    @Option(names = "--list", description = "Lists the items, and makes none.")
    private boolean list;

    @Option(names = "--out", paramLabel = "DIR", description = "The folder for the results. Default: out/paper.")
    private Path out = Path.of("out", "paper");

    @Option(names = "--resume", description = "Skips the items whose result is already in the folder.")
    private boolean resume;

    @Option(names = "--quick", description = "A trial on grids ten times coarser, whose files end in -quick.")
    private boolean quick;

    ReproduceCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        Reproduction reproduction = new Reproduction(console, items);
        if (list) {
            reproduction.list();
        } else {
            reproduction.make(out, new Reproduction.Options(quick, resume));
        }
        return ExitStatus.SUCCESS;
    }
}
