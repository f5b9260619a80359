package org.rhdflow.knime.norms;

import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.message.TextMessage;
import org.rhdflow.knime.adapter.Descriptions;
import org.rhdflow.knime.dialog.ChoiceKey;
import org.rhdflow.knime.dialog.SettingsCheck;
import org.rhdflow.pipeline.norms.ErrorNorms;

/** The dialog of Error Norms. */
final class ErrorNormsParameters implements NodeParameters {
    abstract static class Choice extends ChoiceKey {
        Choice() {
            super(new ErrorNorms());
        }
    }

    static final class Check extends SettingsCheck {
        Check() {
            super(new ErrorNorms(), ErrorNormsParameters.class);
        }
    }

    @TextMessage(Check.class)
    @Nullable
    Void problem;

    static final class Weighting extends Choice {}

    @Widget(
            title = "Weighting",
            description = "<tt>mean</tt> gives each of the N cells the weight 1/N. <tt>volume</tt> gives it its "
                    + "length or area, so that the norms are integrals over the domain.")
    @ChoicesProvider(Weighting.class)
    @Persistor(Weighting.class)
    @ValueReference(Weighting.class)
    String weighting = "";

    static final class Sampling extends Choice {}

    @Widget(title = "Sampling of the exact solution or reference", description = Descriptions.SAMPLING)
    @ChoicesProvider(Sampling.class)
    @Persistor(Sampling.class)
    @ValueReference(Sampling.class)
    String sampling = "";
}
