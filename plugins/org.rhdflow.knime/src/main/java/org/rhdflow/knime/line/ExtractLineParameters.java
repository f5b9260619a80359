package org.rhdflow.knime.line;

import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.message.TextMessage;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.rhdflow.knime.dialog.ChoiceKey;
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

    abstract static class Choice extends ChoiceKey {
        Choice() {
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

    static final class At extends Key {}

    @Widget(
            title = "Single point",
            description = "A point in place of the line, which gives the history of a probe: <tt>X,Y</tt>, or "
                    + "<tt>X</tt> in 1D. Leave From and To empty then.")
    @TextInputWidget(placeholder = "X,Y, in place of From and To")
    @Persistor(At.class)
    @ValueReference(At.class)
    String at = "";

    static final class Layout extends Choice {}

    @Widget(
            title = "Layout",
            description = "<tt>long</tt> has a row for each case, time and point, and suits RHD Flow's nodes. "
                    + "<tt>wide</tt> has a row for each point and a column for each variable, case and "
                    + "time, and suits Line Plot. At a single point it has a row for each time.")
    @ChoicesProvider(Layout.class)
    @Persistor(Layout.class)
    @ValueReference(Layout.class)
    String layout = "";

    static final class Variables extends Key {}

    @Widget(
            title = "Variables",
            description = "The columns to cut, such as <tt>rho p</tt>. If this is empty, the long layout has "
                    + "all, and the wide one all but <tt>lorentz</tt> and the conserved variables.")
    @TextInputWidget(placeholder = "All")
    @Persistor(Variables.class)
    @ValueReference(Variables.class)
    String variables = "";

    static final class Points extends Key {}

    @Widget(
            title = "Number of points on the line",
            description = "How many evenly spaced points the profile has, both ends included.",
            advanced = true)
    @TextInputWidget(placeholder = "One for each cell crossed")
    @Persistor(Points.class)
    @ValueReference(Points.class)
    String points = "";
}
