package org.rhdflow.knime.casesetup;

import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.StateProvider;
import org.rhdflow.knime.dialog.SettingKey;
import org.rhdflow.knime.table.TableSpecs;
import org.rhdflow.pipeline.casesetup.CaseSetup;
import org.rhdflow.pipeline.message.Names;
import org.rhdflow.pipeline.settings.Setting;

/**
 * The key of a field that follows the preset while it is empty, and shows the preset's value in grey. If that value
 * were filled in, nobody could tell it from the same value typed, which must count for another row's preset too.
 */
abstract class PresetKey extends SettingKey implements StateProvider<String> {
    private Supplier<String> chosenPreset = () -> "";

    PresetKey() {
        super(new CaseSetup());
    }

    @Override
    public final void init(StateProviderInitializer initializer) {
        initializer.computeBeforeOpenDialog();
        chosenPreset = initializer.computeFromValueSupplier(PresetParameters.Preset.class);
    }

    @Override
    public final String computeState(NodeParametersInput input) {
        return inherited(setting(), chosenPreset.get(), input).orElseGet(this::hint);
    }

    /** What an empty setting takes from the input table or the preset, as text to show. */
    static Optional<String> inherited(Setting setting, String preset, NodeParametersInput input) {
        if (hasColumn(input, setting.name())) {
            return Optional.of("As in the row");
        }
        if (rowsNamePresets(input)) {
            return Optional.of("As the row's preset");
        }
        return Optional.ofNullable(new CaseSetup()
                .valuesOfEmptySettings(Map.of("preset", preset), Map.of())
                .get(setting.name()));
    }

    static boolean rowsNamePresets(NodeParametersInput input) {
        return hasColumn(input, "preset");
    }

    private static boolean hasColumn(NodeParametersInput input, String name) {
        return TableSpecs.ofInputs(new CaseSetup(), input.getInPortSpecs()).values().stream()
                .flatMap(table -> table.names().stream())
                .anyMatch(column -> Names.normalise(column).equals(name));
    }

    /** What the empty field shows if the preset has no value for it. */
    private String hint() {
        return switch (setting().name()) {
            case "ny" -> "1D";
            case "x_min", "y_min", "u", "v", "levels" -> "0";
            case "source_mass", "source_momentum_x", "source_momentum_y", "source_energy" -> "0";
            case "x_max", "y_max" -> "1";
            case "gamma" -> "5/3";
            case "refine_threshold" -> "0.01";
            case "refine_where" -> "Where the flow needs it";
            case "tracers" -> "For example core = x < 0.1";
            case "boundary" -> "outflow, diode, periodic, reflect or inflow";
            case "boundary_left" -> "As all sides, unless it is the axis";
            default -> setting().name().startsWith("boundary_") ? "As all sides" : "";
        };
    }
}
