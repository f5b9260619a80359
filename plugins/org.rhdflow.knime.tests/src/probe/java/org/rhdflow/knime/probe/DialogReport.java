package org.rhdflow.knime.probe;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.dialog.NodeDialogManager;

/** What KNIME sends to its front end to show a node's dialog, and what it stores when OK is pressed. */
final class DialogReport {
    private DialogReport() {}

    static ObjectNode of(NativeNodeContainer node) throws IOException, InvalidSettingsException {
        var services = NodeDialogManager.getInstance().getDataServiceManager();
        ObjectNode report = Probe.JSON.createObjectNode();
        report.put(
                "description",
                node.getNode().invokeGetNodeDescription().getIntro().orElse(""));
        report.put(
                "hasIcon", node.getIcon() != null && !node.getIcon().getPath().endsWith("default.png"));
        report.set("stored", settings(node));
        JsonNode form = Probe.JSON
                .readTree(services.callInitialDataService(NodeWrapper.of(node)))
                .get("result");
        report.set("form", form);

        ObjectNode unchanged = Probe.JSON.createObjectNode();
        unchanged.set("data", form.get("data"));
        unchanged.set("flowVariableSettings", form.get("flowVariableSettings"));
        report.set(
                "answer",
                Probe.JSON.readTree(services.callApplyDataService(NodeWrapper.of(node), unchanged.toString())));
        report.set("applied", settings(node));
        return report;
    }

    private static ObjectNode settings(NativeNodeContainer node) throws InvalidSettingsException {
        var all = new NodeSettings("node");
        node.getParent().saveNodeSettings(node.getID(), all);
        NodeSettings model = all.getNodeSettings("model");
        ObjectNode report = Probe.JSON.createObjectNode();
        for (String key : model.keySet()) {
            report.put(key, model.getString(key));
        }
        return report;
    }
}
