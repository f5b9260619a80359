package org.rhdflow.cli.workflow;

/** A port of a node. As in KNIME, port 0 carries flow variables and the visible ports count from 1. */
public record Endpoint(String nodeId, int index) {
    /** The index of the port that carries only flow variables. */
    public static final int VARIABLES = 0;
}
