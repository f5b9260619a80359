package org.rhdflow.knime.plot;

import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;
import org.knime.node.RequirePorts;
import org.rhdflow.knime.adapter.Descriptions;
import org.rhdflow.knime.adapter.OperationModel;
import org.rhdflow.pipeline.plot.Plot;

/** The Plot node. Stored workflows hold this class's name. */
public final class PlotNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>Draws the picture that suits the table:</p>
            <ul>
            <li>a 2D field as colour maps or contour lines, with true aspect ratio and a panel for each
            time;</li>
            <li>a 1D field or a profile as curves, over the reference if one is connected, or as a
            space-time diagram;</li>
            <li>norms against the number of cells, on logarithmic axes;</li>
            <li>any two columns of any table, if they are chosen under <i>Curves of any columns</i>.</li>
            </ul>
            <p>It needs no display, so it also works in the batch executor. Select the executed node to
            see the picture. Name a file to save it as PNG, as SVG or PDF with real text, or as an animated
            GIF of the times.</p>
            """;

    /** Called by KNIME. */
    public PlotNodeFactory() {
        super(DefaultNode.create()
                .name("Plot")
                .icon("plot.png")
                .shortDescription("Draws maps, contours, profiles and convergence plots.")
                .fullDescription(DESCRIPTION + Descriptions.FIELD + Descriptions.UNITS)
                .sinceVersion(5, 8, 0)
                .ports(PlotNodeFactory::addPorts)
                .model(OperationModel.of(new Plot(), PlotParameters.class))
                .nodeType(NodeType.Visualizer)
                .keywords(
                        "RHD",
                        "contour",
                        "colour map",
                        "color map",
                        "profile",
                        "convergence",
                        "movie",
                        "PDF",
                        "SVG",
                        "space-time"));
    }

    private static void addPorts(RequirePorts.PortsAdder ports) {
        ports.addInputTable("Table", "A field, a profile or norms.");
        ports.addInputPort(
                "Reference",
                "Optional: a field or profile to draw under the profiles, such as the exact solution.",
                BufferedDataTable.TYPE_OPTIONAL);
        ports.addOutputPort("Image", "The picture, as PNG. Of a movie, its last frame.", ImagePortObject.TYPE);
    }
}
