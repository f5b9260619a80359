package org.rhdflow.cli.command;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.rhdflow.cli.job.Console;
import org.rhdflow.cli.job.Job;
import org.rhdflow.pipeline.operation.Operation;
import org.rhdflow.pipeline.vtk.VtkWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "vtk", description = "Saves a field with its times for ParaView and VisIt, as -o NAME.pvd.")
final class VtkCommand extends NodeCommand {
    @Parameters(paramLabel = "FIELD", description = "The field; - for standard input.")
    private @Nullable Path field;

    VtkCommand(Console console) {
        super(console);
    }

    @Override
    Operation operation() {
        return new VtkWriter();
    }

    @Override
    void connect(Job job) {
        job.read(VtkWriter.FIELD, table(field))
                .set(VtkWriter.FILE.name(), output().equals(Job.STANDARD_STREAM) ? null : output());
    }
}
