package org.rhdflow.cli.command;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.rhdflow.cli.job.Console;
import org.rhdflow.cli.job.Job;
import org.rhdflow.pipeline.message.BadInputException;
import org.rhdflow.pipeline.norms.ErrorNorms;
import org.rhdflow.pipeline.operation.Operation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "norms", description = "Gives the errors of a field or profile, and their orders of convergence.")
final class NormsCommand extends NodeCommand {
    @Parameters(paramLabel = "FIELD", description = "The field or profile; - for standard input.")
    private @Nullable Path field;

    @Option(names = "--cases", paramLabel = "CASES", description = "Compares with the exact solutions of these cases.")
    private @Nullable Path cases;

    @Option(names = "--reference", paramLabel = "FIELD", description = "Compares with this field, such as a finer run.")
    private @Nullable Path reference;

    NormsCommand(Console console) {
        super(console);
    }

    @Override
    Operation operation() {
        return new ErrorNorms();
    }

    @Override
    void connect(Job job) {
        if ((cases == null) == (reference == null)) {
            throw new BadInputException("give either --cases or --reference, to say what the field is compared with");
        }
        job.read(ErrorNorms.FIELD, table(field))
                .read(ErrorNorms.REFERENCE, table(cases != null ? cases : reference))
                .write(ErrorNorms.NORMS, output());
    }
}
