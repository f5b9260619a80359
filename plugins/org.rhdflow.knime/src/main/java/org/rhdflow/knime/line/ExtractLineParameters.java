package org.rhdflow.knime.line;

import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.message.TextMessage;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.rhdflow.knime.dialog.SettingKey;
import org.rhdflow.knime.dialog.SettingsCheck;
import org.rhdflow.pipeline.line.ExtractLine;

/** The dialog of Extract Line. */
final class ExtractLineParameters implements NodeParameters {
    abstract static class Key extends SettingKey {
        Key() {
            super(new ExtractLine());
        }
    }

    static final class Check extends SettingsCheck {
        Check() {
            super(new ExtractLine(), ExtractLineParameters.class);
        }
    }

    @TextMessage(Check.class)
    @Nullable
    Void problem;

    static final class From extends Key {}

    @Widget(
            title = "From",
            description = "Where the line starts: <tt>X,Y</tt>, or <tt>X</tt> in 1D. Leave both ends empty for "
                    + "all of a 1D field, or for the horizontal line through the middle of a 2D one.")
    @TextInputWidget(placeholder = "X,Y")
    @Persistor(From.class)
    @ValueReference(From.class)
    String from = "";

    static final class To extends Key {}

    @Widget(title = "To", description = "Where the line ends: <tt>X,Y</tt>, or <tt>X</tt> in 1D.")
    @TextInputWidget(placeholder = "X,Y")
    @Persistor(To.class)
    @ValueReference(To.class)
    String to = "";

    static final class Points extends Key {}

    @Widget(
            title = "Points",
            description = "How many evenly spaced points the profile has, both ends included.",
            advanced = true)
    @TextInputWidget(placeholder = "One for each cell crossed")
    @Persistor(Points.class)
    @ValueReference(Points.class)
    String points = "";
}
