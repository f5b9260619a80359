package org.rhdflow.knime.derive;

import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.message.TextMessage;
import org.knime.node.parameters.widget.text.TextAreaWidget;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.rhdflow.knime.dialog.SettingKey;
import org.rhdflow.knime.dialog.SettingsCheck;
import org.rhdflow.pipeline.derive.DeriveVariables;

/** The dialog of Derive Variables. */
final class DeriveVariablesParameters implements NodeParameters {
    abstract static class Key extends SettingKey {
        Key() {
            super(new DeriveVariables());
        }
    }

    static final class Check extends SettingsCheck {
        Check() {
            super(new DeriveVariables(), DeriveVariablesParameters.class);
        }
    }

    @TextMessage(Check.class)
    @Nullable
    Void problem;

    static final class Variables extends Key {}

    @Widget(
            title = "Variables",
            description = "The built-in variables to add, separated by blanks: <tt>temperature enthalpy entropy"
                    + " sound_speed mach four_velocity vorticity divergence schlieren volume</tt>. If this "
                    + "and the formulas are both empty, all are added.")
    @TextInputWidget(placeholder = "All if there is no formula; or such as mach volume")
    @Persistor(Variables.class)
    @ValueReference(Variables.class)
    String variables = "";

    static final class Formulas extends Key {}

    @Widget(
            title = "Formulas",
            description = "Columns of your own, one on each line, such as <tt>heat = (energy - "
                    + "mass)*volume</tt>. A formula may use the field's columns, the built-in variables, "
                    + "earlier formulas, and the parameters of the case.")
    @TextAreaWidget
    @Persistor(Formulas.class)
    @ValueReference(Formulas.class)
    String formulas = "";
}
