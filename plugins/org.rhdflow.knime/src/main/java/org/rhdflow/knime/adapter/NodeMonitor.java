package org.rhdflow.knime.adapter;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.NodeLogger;
import org.rhdflow.pipeline.operation.Monitor;

/** Shows an operation's progress on its node, and gathers its warnings, since a node shows only one. */
final class NodeMonitor implements Monitor {
    // Named after a class of KNIME, whose log drops all but the errors of a logger outside org.knime.
    private static final NodeLogger LOGGER = NodeLogger.getLogger(ExecutionContext.class);

    private final ExecutionContext context;
    private final List<String> warnings = new ArrayList<>();

    NodeMonitor(ExecutionContext context) {
        this.context = context;
    }

    @Override
    public void progress(double fraction, String message) {
        context.setProgress(fraction, message);
    }

    @Override
    public void info(String message) {
        LOGGER.info(message);
    }

    @Override
    public void warn(String message) {
        warnings.add(message);
    }

    @Override
    public boolean isCancelled() {
        try {
            context.checkCanceled();
            return false;
        } catch (CanceledExecutionException e) {
            return true;
        }
    }

    /** All warnings, one on each line. */
    Optional<String> warning() {
        return warnings.isEmpty() ? Optional.empty() : Optional.of(String.join("\n", warnings));
    }
}
