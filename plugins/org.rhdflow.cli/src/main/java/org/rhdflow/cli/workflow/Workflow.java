package org.rhdflow.cli.workflow;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.rhdflow.pipeline.message.BadInputException;

/** A KNIME workflow as one flat graph: the nodes inside metanodes and components stand beside the others. */
public final class Workflow {
    private final Map<String, Node> nodes;
    private final Map<String, Variable> variables;
    private final Map<String, NavigableMap<Integer, Endpoint>> sources = new HashMap<>();
    private final List<Node> executionOrder;

    /** Takes the nodes by id, and for each connected input the output that feeds it. */
    Workflow(Map<String, Node> nodes, Map<Endpoint, Endpoint> connections, Map<String, Variable> variables) {
        this.nodes = nodes;
        this.variables = Collections.unmodifiableMap(variables);
        connections.forEach((input, output) ->
                sources.computeIfAbsent(input.nodeId(), id -> new TreeMap<>()).put(input.index(), output));
        executionOrder = sortUpstreamFirst();
    }

    /** Reads a workflow's folder or a {@code .knwf} archive. */
    public static Workflow read(Path location) throws IOException {
        try (WorkflowFiles files = WorkflowFiles.open(location)) {
            return new WorkflowReader(files).read();
        }
    }

    /** All nodes, each after those that feed it. */
    public List<Node> nodes() {
        return executionOrder;
    }

    /** The node that a port belongs to. */
    public Node owner(Endpoint port) {
        return Objects.requireNonNull(nodes.get(port.nodeId()));
    }

    /** The output that feeds each connected input of the node, by the input's index. */
    public NavigableMap<Integer, Endpoint> sources(Node node) {
        return Collections.unmodifiableNavigableMap(sources.getOrDefault(node.id(), new TreeMap<>()));
    }

    /** The workflow variables as saved, by name. */
    public Map<String, Variable> variables() {
        return variables;
    }

    /** The variables that the workflow defines, and those that control a setting of one of its nodes. */
    public Set<String> variableNames() {
        Set<String> names = new LinkedHashSet<>(variables.keySet());
        nodes.values()
                .forEach(node ->
                        names.addAll(node.settings().controllingVariables().values()));
        return names;
    }

    /** Variables from their text. Each has the type that the workflow gives it, or else the one its text suggests. */
    public Map<String, Variable> variablesFrom(Map<String, String> assignments) {
        Map<String, Variable> assigned = new LinkedHashMap<>();
        assignments.forEach((name, text) -> {
            Variable saved = variables.get(name);
            assigned.put(name, saved == null ? Variable.untyped(text) : Variable.parse(name, saved.type(), text));
        });
        return assigned;
    }

    /** Kahn's algorithm. KNIME's loops are pairs of nodes, so a sound workflow has no cycle. */
    private List<Node> sortUpstreamFirst() {
        Map<String, Integer> unfedInputs = new HashMap<>();
        Map<String, List<Node>> consumers = new HashMap<>();
        Deque<Node> ready = new ArrayDeque<>();
        for (Node node : nodes.values()) {
            unfedInputs.put(node.id(), sources(node).size());
            for (Endpoint source : sources(node).values()) {
                consumers
                        .computeIfAbsent(source.nodeId(), id -> new ArrayList<>())
                        .add(node);
            }
            if (sources(node).isEmpty()) {
                ready.add(node);
            }
        }
        List<Node> sorted = new ArrayList<>();
        while (!ready.isEmpty()) {
            Node node = ready.remove();
            sorted.add(node);
            for (Node consumer : consumers.getOrDefault(node.id(), List.of())) {
                if (unfedInputs.merge(consumer.id(), -1, Integer::sum) == 0) {
                    ready.add(consumer);
                }
            }
        }
        if (sorted.size() < nodes.size()) {
            throw new BadInputException("The workflow's connections form a cycle.");
        }
        return List.copyOf(sorted);
    }
}
