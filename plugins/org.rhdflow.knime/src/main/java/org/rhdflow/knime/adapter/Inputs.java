package org.rhdflow.knime.adapter;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.port.PortObject;
import org.rhdflow.knime.table.TableSource;
import org.rhdflow.pipeline.operation.Port;
import org.rhdflow.pipeline.table.RowSource;
import org.rhdflow.pipeline.table.TableSpec;

/** The tables at a node's connected input ports, open for reading. */
final class Inputs implements AutoCloseable {
    private final Map<Port, TableSource> tables = new HashMap<>();

    Inputs(List<Port> ports, PortObject[] objects) {
        for (int i = 0; i < ports.size(); i++) {
            if (objects[i] instanceof BufferedDataTable table) {
                tables.put(ports.get(i), new TableSource(table));
            }
        }
    }

    Map<Port, TableSpec> specs() {
        Map<Port, TableSpec> specs = new HashMap<>();
        tables.forEach((port, table) -> specs.put(port, table.spec()));
        return specs;
    }

    Map<Port, RowSource> sources() {
        return Map.copyOf(tables);
    }

    @Override
    public void close() {
        tables.values().forEach(TableSource::close);
    }
}
