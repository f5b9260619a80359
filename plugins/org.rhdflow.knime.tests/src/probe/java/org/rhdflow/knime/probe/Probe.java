package org.rhdflow.knime.probe;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.node.workflow.NodeContainerParent;
import org.knime.core.node.workflow.SubNodeContainer;
import org.knime.core.node.workflow.WorkflowLoadHelper;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.node.workflow.WorkflowPersistor.LoadResultEntry.LoadResultEntryType;
import org.knime.core.node.workflow.WorkflowPersistor.WorkflowLoadResult;
import org.knime.core.node.workflow.contextv2.WorkflowContextV2;

/**
 * The tests' eyes inside KNIME: opens and executes workflows, and writes what a user would see as JSON. It uses more of
 * KNIME than we declare, so the tests compile it against the installation.
 *
 * <p>Arguments: {@code execute} or {@code cancel}, the report's file, and the workflows' folders. Before a folder,
 * {@code var:name=value} sets an integer variable of that workflow.
 */
public final class Probe implements IApplication {
    static final ObjectMapper JSON = new ObjectMapper();

    @Override
    public Object start(IApplicationContext context) throws Exception {
        String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        ObjectNode report = JSON.createObjectNode();
        List<FlowVariable> variables = new ArrayList<>();
        for (int i = 2; i < arguments.length; i++) {
            if (arguments[i].startsWith("var:")) {
                String[] parts = arguments[i].split("[:=]");
                variables.add(new FlowVariable(parts[1], Integer.parseInt(parts[2])));
                continue;
            }
            Path folder = Path.of(arguments[i]);
            probe(
                    folder,
                    variables,
                    arguments[0].equals("cancel"),
                    report.putObject(folder.getFileName().toString()));
            variables.clear();
        }
        JSON.writeValue(new File(arguments[1]), report);
        return EXIT_OK;
    }

    @Override
    public void stop() {}

    private static void probe(Path folder, List<FlowVariable> variables, boolean cancel, ObjectNode report)
            throws Exception {
        WorkflowLoadResult loaded = WorkflowManager.loadProject(
                folder.toFile(),
                new ExecutionMonitor(),
                new WorkflowLoadHelper(WorkflowContextV2.forTemporaryWorkflow(folder, null)));
        report.put(
                "loadProblems",
                loaded.getType() == LoadResultEntryType.Ok
                        ? ""
                        : loaded.getFilteredError("", LoadResultEntryType.Warning));
        WorkflowManager workflow = loaded.getWorkflowManager();
        ObjectNode nodes = report.putObject("nodes");
        for (NodeContainer node : allNodes(workflow)) {
            ObjectNode entry = nodes.putObject(id(node));
            entry.put("name", node.getName())
                    .put("label", node.getNodeAnnotation().getText());
            entry.set("opened", NodeReport.of(node));
        }
        variables.forEach(variable -> workflow.addWorkflowVariables(false, variable));
        if (cancel) {
            cancelOnProgress(workflow, report);
        } else {
            workflow.executeAllAndWaitUntilDone();
        }
        for (NodeContainer node : allNodes(workflow)) {
            ((ObjectNode) nodes.get(id(node))).set("executed", NodeReport.of(node));
        }
        for (NodeContainer node : allNodes(workflow)) {
            if (node instanceof NativeNodeContainer ours
                    && ours.getNode().getFactory().getClass().getName().startsWith("org.rhdflow.")) {
                ((ObjectNode) nodes.get(id(node))).set("dialog", DialogReport.of(ours));
            }
        }
        WorkflowManager.ROOT.removeProject(workflow.getID());
    }

    /** The nodes at any depth. */
    private static List<NodeContainer> allNodes(WorkflowManager workflow) {
        List<NodeContainer> nodes = new ArrayList<>();
        for (NodeContainer node : workflow.getNodeContainers()) {
            nodes.add(node);
            if (node instanceof SubNodeContainer component) {
                nodes.addAll(allNodes(component.getWorkflowManager()));
            } else if (node instanceof WorkflowManager metanode) {
                nodes.addAll(allNodes(metanode));
            }
        }
        return nodes;
    }

    /** A node's number as in the names of the command line's files: {@code 5_3} for node 3 inside node 5. */
    private static String id(NodeContainer node) {
        NodeContainerParent parent = node.getDirectNCParent();
        if (parent instanceof WorkflowManager level
                && level.getDirectNCParent() instanceof SubNodeContainer component) {
            parent = component;
        }
        boolean atTop = parent instanceof WorkflowManager level && level.isProject();
        return (atTop ? "" : id((NodeContainer) parent) + "_") + node.getID().getIndex();
    }

    /** Cancels once a node tells of the time left. */
    private static void cancelOnProgress(WorkflowManager workflow, ObjectNode report) throws InterruptedException {
        workflow.executeAll();
        while (!report.has("progress") && !workflow.waitWhileInExecution(100, TimeUnit.MILLISECONDS)) {
            for (NodeContainer node : allNodes(workflow)) {
                String message = node.getProgressMonitor().getMessage();
                if (message != null && message.contains("left")) {
                    report.put("progress", message);
                }
            }
        }
        report.put("threadsBefore", ourThreads());
        workflow.cancelExecution();
        workflow.waitWhileInExecution(1, TimeUnit.MINUTES);
        report.put("threadsAfter", ourThreads());
    }

    private static long ourThreads() {
        return Thread.getAllStackTraces().entrySet().stream()
                .filter(thread -> !thread.getKey().equals(Thread.currentThread()))
                .filter(thread -> thread.getKey().getName().startsWith("rhd")
                        || Arrays.stream(thread.getValue())
                                .anyMatch(frame -> frame.getClassName().startsWith("org.rhdflow.")))
                .count();
    }
}
