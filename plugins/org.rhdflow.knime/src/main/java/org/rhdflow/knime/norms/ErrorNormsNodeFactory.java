package org.rhdflow.knime.norms;

import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;
import org.knime.node.RequirePorts;
import org.rhdflow.knime.adapter.Descriptions;
import org.rhdflow.knime.adapter.OperationModel;
import org.rhdflow.pipeline.norms.ErrorNorms;

/** The Error Norms node. Stored workflows hold this class's name. */
public final class ErrorNormsNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>Compares a field or a profile with the exact solution of its cases, or with a reference
            field. A finer reference is averaged onto the coarser grid.</p>
            <p>With e the difference in a cell and w its weight, <tt>l1</tt> is the sum of w |e|,
            <tt>l2</tt> is the square root of the sum of w e², and <tt>linf</tt> is the largest |e|. They
            have the unit of their variable, times that of the weight. <tt>l1_order</tt>,
            <tt>l2_order</tt> and <tt>linf_order</tt> compare runs that differ only in their grid: the
            logarithm of the ratio of their errors, divided by that of the ratio of their cell sizes.</p>
            <p><b>Norms</b> has one row for each <tt>case</tt>, time <tt>t</tt> and <tt>variable</tt>
            (rho, u, v, p), with <tt>nx</tt>, <tt>ny</tt>, the three norms and their orders. The other
            columns of the case follow, so that a sweep can be grouped by them.</p>
            """;

    /** Called by KNIME. */
    public ErrorNormsNodeFactory() {
        super(DefaultNode.create()
                .name("Error Norms")
                .icon("norms.png")
                .shortDescription("Measures the error of a field, and the order of convergence.")
                .fullDescription(DESCRIPTION + Descriptions.UNITS + Descriptions.PAPER)
                .sinceVersion(5, 8, 0)
                .ports(ErrorNormsNodeFactory::addPorts)
                .model(OperationModel.of(new ErrorNorms(), ErrorNormsParameters.class))
                .nodeType(NodeType.Manipulator)
                .keywords("RHD", "convergence", "order", "accuracy", "L1", "L2"));
    }

    private static void addPorts(RequirePorts.PortsAdder ports) {
        ports.addInputTable("Field or profile", "The result to judge.");
        ports.addInputTable(
                "Cases or reference field",
                "The cases, to compare with their exact solutions; or a field, which is known by its column x.");
        ports.addOutputTable("Norms", "The errors and the orders of convergence.");
    }
}
