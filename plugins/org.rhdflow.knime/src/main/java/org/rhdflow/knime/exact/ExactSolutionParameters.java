package org.rhdflow.knime.exact;

import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.rhdflow.knime.adapter.Descriptions;
import org.rhdflow.knime.dialog.ChoiceKey;
import org.rhdflow.pipeline.exact.ExactSolution;

/** The dialog of Exact Solution. */
final class ExactSolutionParameters implements NodeParameters {
    abstract static class Choice extends ChoiceKey {
        Choice() {
            super(new ExactSolution());
        }
    }

    static final class Sampling extends Choice {}

    @Widget(title = "Sampling", description = Descriptions.SAMPLING)
    @ChoicesProvider(Sampling.class)
    @Persistor(Sampling.class)
    String sampling = "";
}
