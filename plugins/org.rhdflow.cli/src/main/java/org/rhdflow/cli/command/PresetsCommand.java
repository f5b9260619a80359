package org.rhdflow.cli.command;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.rhdflow.cli.job.Console;
import org.rhdflow.pipeline.cases.Presets;
import picocli.CommandLine.Command;

@Command(name = "presets", description = "Lists the built-in problems.")
final class PresetsCommand implements Callable<Integer> {
    private final Console console;

    PresetsCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        int width = Presets.names().stream().mapToInt(String::length).max().orElse(0);
        for (String name : Presets.names()) {
            console.print(name + " ".repeat(width + 2 - name.length()) + Presets.description(name));
        }
        return ExitStatus.SUCCESS;
    }
}
