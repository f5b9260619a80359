package org.rhdflow.knime.adapter;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.knime.core.node.workflow.NodeContext;
import org.rhdflow.pipeline.message.BadInputException;
import org.rhdflow.pipeline.message.Words;

/** The folder {@code data} inside a workflow, which travels with it, so that the workflow needs no absolute path. */
final class DataArea {
    private DataArea() {}

    /** The file that a setting of the executing node names: a relative path starts in the data area. */
    static Path resolve(String path) {
        Path workflow = NodeContext.getContext()
                .getWorkflowManager()
                .getContextV2()
                .getExecutorInfo()
                .getLocalWorkflowPath();
        try {
            return workflow.resolve("data").resolve(path);
        } catch (InvalidPathException e) {
            throw new BadInputException(Words.quote(path) + " is not a valid path: " + e.getReason(), e);
        }
    }
}
