package org.rhdflow.knime.resample;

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
import org.rhdflow.pipeline.resample.Resample;

/** The dialog of Resample. */
final class ResampleParameters implements NodeParameters {
    abstract static class Key extends SettingKey {
        Key() {
            super(new Resample());
        }
    }

    abstract static class Choice extends ChoiceKey {
        Choice() {
            super(new Resample());
        }
    }

    static final class Check extends SettingsCheck {
        Check() {
            super(new Resample(), ResampleParameters.class);
        }
    }

    @TextMessage(Check.class)
    @Nullable
    Void problem;

    static final class Cells extends Key {}

    @Widget(
            title = "Cells",
            description = "The new grid: <tt>800</tt>, or <tt>300x200</tt>. One number keeps the proportions of"
                    + " the cells in 2D. If this is empty, the cells have the size of the case's, or else "
                    + "of the field's.")
    @TextInputWidget(placeholder = "As the case or the field; or such as 300x200")
    @Persistor(Cells.class)
    @ValueReference(Cells.class)
    String cells = "";

    static final class XMin extends Key {}

    @Widget(
            title = "x from",
            description = "The lower end of the window in x. If this is empty, it is the case's, or else the field's.")
    @TextInputWidget(placeholder = "The whole domain")
    @Persistor(XMin.class)
    @ValueReference(XMin.class)
    String xMin = "";

    static final class XMax extends Key {}

    @Widget(
            title = "x to",
            description = "The upper end of the window in x. If this is empty, it is the case's, or else the field's.")
    @TextInputWidget(placeholder = "The whole domain")
    @Persistor(XMax.class)
    @ValueReference(XMax.class)
    String xMax = "";

    static final class YMin extends Key {}

    @Widget(
            title = "y from",
            description = "The lower end of the window in y. If this is empty, it is the case's, or else the field's.")
    @TextInputWidget(placeholder = "The whole domain")
    @Persistor(YMin.class)
    @ValueReference(YMin.class)
    String yMin = "";

    static final class YMax extends Key {}

    @Widget(
            title = "y to",
            description = "The upper end of the window in y. If this is empty, it is the case's, or else the field's.")
    @TextInputWidget(placeholder = "The whole domain")
    @Persistor(YMax.class)
    @ValueReference(YMax.class)
    String yMax = "";

    static final class Rows extends Choice {}

    @Widget(
            title = "The rows of the input are",
            description = "<tt>cells</tt>: means over cells. <tt>points</tt>: values at points, which may be "
                    + "uneven. <tt>auto</tt> takes them for points if they are uneven or run from end to "
                    + "end.",
            advanced = true)
    @ChoicesProvider(Rows.class)
    @Persistor(Rows.class)
    @ValueReference(Rows.class)
    String rows = "";
}
