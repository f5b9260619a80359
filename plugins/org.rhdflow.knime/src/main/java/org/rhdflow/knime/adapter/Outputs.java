package org.rhdflow.knime.adapter;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.knime.core.data.image.png.PNGImageContent;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.core.node.port.image.ImagePortObjectSpec;
import org.rhdflow.knime.table.TableSink;
import org.rhdflow.knime.table.TableSpecs;
import org.rhdflow.pipeline.operation.Plan;
import org.rhdflow.pipeline.operation.Port;
import org.rhdflow.pipeline.table.RowSink;

/** A node's output ports while they are written. KNIME disposes of the tables of a node that fails. */
final class Outputs {
    private final Map<Port, RowSink> sinks = new HashMap<>();
    private final Map<Port, OutputStream> images = new HashMap<>();
    private final List<Supplier<PortObject>> results = new ArrayList<>();

    Outputs(List<Port> ports, Plan plan, ExecutionContext context) {
        for (Port port : ports) {
            if (port.kind() == Port.Kind.IMAGE) {
                var png = new ByteArrayOutputStream();
                images.put(port, png);
                results.add(() -> new ImagePortObject(new PNGImageContent(png.toByteArray()), pngSpec()));
            } else {
                var table = new TableSink(TableSpecs.toKnime(plan.spec(port)), context);
                sinks.put(port, table);
                results.add(table::finish);
            }
        }
    }

    /** What a port will hold. */
    static PortObjectSpec spec(Port port, Plan plan) {
        return port.kind() == Port.Kind.IMAGE ? pngSpec() : TableSpecs.toKnime(plan.spec(port));
    }

    private static ImagePortObjectSpec pngSpec() {
        return new ImagePortObjectSpec(PNGImageContent.TYPE);
    }

    Map<Port, RowSink> sinks() {
        return sinks;
    }

    Map<Port, OutputStream> images() {
        return images;
    }

    /** What was written, in the order of the ports. */
    List<PortObject> finish() {
        return results.stream().map(Supplier::get).toList();
    }
}
