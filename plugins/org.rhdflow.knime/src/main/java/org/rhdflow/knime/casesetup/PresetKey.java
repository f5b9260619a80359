package org.rhdflow.knime.casesetup;

import java.util.function.Supplier;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.StateProvider;
import org.rhdflow.knime.dialog.SettingKey;
import org.rhdflow.pipeline.cases.Presets;
import org.rhdflow.pipeline.casesetup.CaseSetup;

/**
 * The key of a field that a preset fills. The field shows the preset's value, but stores only an edit of it. Otherwise
 * the values of one preset would override those of another that a flow variable chooses later.
 */
abstract class PresetKey extends SettingKey implements StateProvider<String> {
    private Supplier<String> chosenPreset = () -> "";

    PresetKey() {
        super(new CaseSetup());
    }

    @Override
    public final void init(StateProviderInitializer initializer) {
        chosenPreset = initializer.computeFromValueSupplier(PresetParameters.Preset.class);
    }

    @Override
    public final String computeState(NodeParametersInput input) {
        return valueIn(chosenPreset.get());
    }

    @Override
    protected final String defaultValue(NodeSettingsRO settings) {
        return valueIn(settings.getString("preset", ""));
    }

    @Override
    public final void save(String value, NodeSettingsWO settings) {
        // The preset is the dialog's first setting, so it has been saved by now.
        boolean unedited = settings instanceof NodeSettingsRO saved && value.equals(defaultValue(saved));
        super.save(unedited ? "" : value, settings);
    }

    private String valueIn(String preset) {
        return Presets.names().contains(preset)
                ? Presets.values(preset).getOrDefault(setting().name(), "")
                : "";
    }
}
