package org.rhdflow.cli.workflow;

/**
 * A node of a workflow.
 *
 * @param id its number, after those of the metanodes and components around it: {@code 3}, or {@code 5:3}
 * @param name what KNIME calls its kind, such as {@code CSV Reader}
 * @param label the comment under it on the canvas, if any
 * @param factory the class that identifies its kind; empty for a locked metanode, whose content is hidden
 */
public record Node(String id, String name, String label, String factory, NodeSettings settings) {
    /** As KNIME names the node's folder: {@code CSV Reader (#3)}. */
    public String title() {
        return name + " (#" + id + ")";
    }
}
