package org.rhdflow.knime.casesetup;

import java.util.function.Supplier;
import org.knime.node.parameters.NodeParametersInput;
import org.rhdflow.knime.dialog.ChoiceKey;
import org.rhdflow.pipeline.casesetup.CaseSetup;

/** The key of a drop-down field whose first choice follows the preset, and names the value that it stands for. */
abstract class PresetChoiceKey extends ChoiceKey {
    private final String withoutPreset;
    private Supplier<String> chosenPreset = () -> "";

    PresetChoiceKey(String withoutPreset) {
        super(new CaseSetup());
        this.withoutPreset = withoutPreset;
    }

    @Override
    public final void init(StateProviderInitializer initializer) {
        super.init(initializer);
        chosenPreset = initializer.computeFromValueSupplier(PresetParameters.Preset.class);
    }

    @Override
    protected final String emptyLabel(NodeParametersInput input) {
        return "Automatic: "
                + PresetKey.inherited(setting(), chosenPreset.get(), input).orElse(withoutPreset);
    }
}
