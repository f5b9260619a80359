package org.rhdflow.knime.plot;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.message.TextMessage;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.rhdflow.knime.dialog.ChoiceKey;
import org.rhdflow.knime.dialog.ColumnKey;
import org.rhdflow.knime.dialog.ColumnsKey;
import org.rhdflow.knime.dialog.SettingKey;
import org.rhdflow.knime.dialog.SettingsCheck;
import org.rhdflow.pipeline.norms.NormsColumns;
import org.rhdflow.pipeline.plot.Plot;
import org.rhdflow.pipeline.table.TableSpec;

/** The dialog of Plot. */
final class PlotParameters implements NodeParameters {
    @Section(title = "Curves of any columns")
    interface Curves {}

    @Section(title = "Save")
    @After(Curves.class)
    interface Saving {}

    @Section(title = "Selection")
    @After(Saving.class)
    @Advanced
    interface Selection {}

    @Section(title = "Axes and size")
    @After(Selection.class)
    @Advanced
    interface Axes {}

    abstract static class Key extends SettingKey {
        Key() {
            super(new Plot());
        }
    }

    abstract static class Choice extends ChoiceKey {
        Choice() {
            super(new Plot());
        }
    }

    static final class Check extends SettingsCheck {
        Check() {
            super(new Plot(), PlotParameters.class);
        }
    }

    @TextMessage(Check.class)
    @Nullable
    Void problem;

    static final class Variables extends ColumnsKey {
        @Override
        protected List<String> offered(TableSpec table) {
            return Plot.variablesOf(table);
        }
    }

    /** Curves name their own columns, except that the variables of norms are rows. */
    static final class UsesVariables implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            EffectPredicate noCurves = dialog.getString(X.class).isEqualTo(ChoiceKey.EMPTY);
            return new InputKind.Fields().init(dialog).and(noCurves).or(new InputKind.Norms().init(dialog));
        }
    }

    @Widget(
            title = "Variables",
            description = "The columns to show, each in a panel of its own. If none is chosen, "
                    + "maps and norms show rho; profiles show rho, u, p, and v if it is not zero.")
    @Effect(predicate = UsesVariables.class, type = EffectType.SHOW)
    @ChoicesProvider(Variables.class)
    @Persistor(Variables.class)
    @ValueReference(Variables.class)
    String[] variables = {};

    static final class Scale extends Choice {}

    @Widget(
            title = "Scale",
            description = "The scale of the values. <tt>auto</tt> is logarithmic for norms, and linear for all "
                    + "else. Velocities and momenta stay linear.")
    @ChoicesProvider(Scale.class)
    @Persistor(Scale.class)
    @ValueReference(Scale.class)
    String scale = "";

    static final class DrawsMaps implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return new InputKind.Maps()
                    .init(dialog)
                    .or(dialog.getString(Nested.Layout.class).matchesPattern("space-time"));
        }
    }

    static final class Style extends Choice {}

    @Widget(title = "Style", description = "Whether a 2D field is drawn as a colour map, as contour lines, or as both.")
    @Effect(predicate = DrawsMaps.class, type = EffectType.SHOW)
    @ChoicesProvider(Style.class)
    @Persistor(Style.class)
    @ValueReference(Style.class)
    String style = "";

    static final class HasContours implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return new DrawsMaps()
                    .init(dialog)
                    .and(dialog.getString(Style.class).matchesPattern("contours"));
        }
    }

    static final class Levels extends Key {}

    @Widget(
            title = "Contour lines",
            description = "How many contour lines are drawn, evenly spaced on the chosen scale.")
    @Effect(predicate = HasContours.class, type = EffectType.SHOW)
    @Persistor(Levels.class)
    @ValueReference(Levels.class)
    String levels = "";

    static final class Colours extends Choice {}

    @Widget(title = "Colours", description = "The colours of the map, or of its contour lines.")
    @Effect(predicate = DrawsMaps.class, type = EffectType.SHOW)
    @ChoicesProvider(Colours.class)
    @Persistor(Colours.class)
    @ValueReference(Colours.class)
    String colours = "";

    static final class Mirror extends Choice {}

    @Widget(
            title = "Mirror image",
            description = "<tt>axis</tt> adds the map's mirror image about x = 0, which shows a cylindrical run as a "
                    + "slice through its axis. Both halves show the same numbers.")
    @Effect(predicate = DrawsMaps.class, type = EffectType.SHOW)
    @ChoicesProvider(Mirror.class)
    @Persistor(Mirror.class)
    @ValueReference(Mirror.class)
    String mirror = "none";

    static final class Outline extends Choice {}

    @Widget(
            title = "Outline of the refinement",
            description = "<tt>levels</tt> draws the borders between the levels of a refined field.")
    @Effect(predicate = InputKind.Maps.class, type = EffectType.SHOW)
    @ChoicesProvider(Outline.class)
    @Persistor(Outline.class)
    @ValueReference(Outline.class)
    String outline = "none";

    static final class Norms extends ColumnsKey {
        @Override
        protected List<String> offered(TableSpec table) {
            return NormsColumns.NORMS.stream().filter(table::has).toList();
        }
    }

    @Widget(title = "Norms", description = "The norms to show. If none is chosen, all are shown.")
    @Effect(predicate = InputKind.Norms.class, type = EffectType.SHOW)
    @ChoicesProvider(Norms.class)
    @Persistor(Norms.class)
    @ValueReference(Norms.class)
    String[] norms = {};

    /** A level down, because the key is named like KNIME's annotation. */
    interface Nested {
        final class Layout extends Choice {}
    }

    @Widget(
            title = "Layout",
            description = "Whether the profiles of several cases lie over one another, or each have a row of panels."
                    + " <tt>space-time</tt> draws all times of a case as one map of position and time.")
    @Effect(predicate = InputKind.Profiles.class, type = EffectType.SHOW)
    @ChoicesProvider(Nested.Layout.class)
    @Persistor(Nested.Layout.class)
    @ValueReference(Nested.Layout.class)
    String layout = "";

    static final class Title extends Key {}

    @Widget(title = "Title", description = "A line of text above the picture.")
    @Persistor(Title.class)
    @ValueReference(Title.class)
    String title = "";

    static final class File extends Key {}

    @Widget(
            title = "File",
            description = "Also saves the picture, as <tt>NAME.png</tt>, <tt>NAME.svg</tt> or <tt>NAME.pdf</tt>. "
                    + "<tt>NAME.gif</tt> is a movie of the times. A relative path starts in the workflow's "
                    + "<tt>data</tt> folder. It may also start with <tt>~/</tt>, or be a <tt>file:</tt> or "
                    + "<tt>knime://</tt> URL that leads to this computer.")
    @TextInputWidget(placeholder = "None; or figure.pdf, figure.svg, figure.png, movie.gif")
    @Layout(Saving.class)
    @Persistor(File.class)
    @ValueReference(File.class)
    String file = "";

    static final class Saves implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getString(File.class).matchesPattern("\\S");
        }
    }

    static final class IfExists extends Choice {}

    @Widget(title = "If the file exists", description = "<tt>overwrite</tt> replaces it. <tt>fail</tt> stops the node.")
    @Effect(predicate = Saves.class, type = EffectType.SHOW)
    @Layout(Saving.class)
    @ChoicesProvider(IfExists.class)
    @Persistor(IfExists.class)
    @ValueReference(IfExists.class)
    String ifExists = "overwrite";

    static final class SavesMovie implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getString(File.class).matchesPattern("[.][gG][iI][fF]");
        }
    }

    static final class FrameRate extends Key {}

    @Widget(title = "Frames per second", description = "How many times the movie shows in a second, from 1 to 50.")
    @Effect(predicate = SavesMovie.class, type = EffectType.SHOW)
    @Layout(Saving.class)
    @Persistor(FrameRate.class)
    @ValueReference(FrameRate.class)
    String frameRate = "10";

    static final class Cases extends Key {}

    @Widget(title = "Cases", description = "The names of the cases to show, separated by commas.")
    @TextInputWidget(placeholder = "All")
    @Layout(Selection.class)
    @Persistor(Cases.class)
    @ValueReference(Cases.class)
    String cases = "";

    static final class Times extends Key {}

    @Widget(
            title = "Times",
            description = "The output times to show, such as <tt>0.1 0.2</tt>. By default all are shown; of "
                    + "norms, each case's last.")
    @TextInputWidget(placeholder = "Automatic")
    @Layout(Selection.class)
    @Persistor(Times.class)
    @ValueReference(Times.class)
    String times = "";

    static final class XRange extends Key {}

    @Widget(title = "Range of x", description = "The two ends of the horizontal axis, such as <tt>0.49 0.55</tt>.")
    @TextInputWidget(placeholder = "All")
    @Layout(Axes.class)
    @Persistor(XRange.class)
    @ValueReference(XRange.class)
    String xRange = "";

    static final class YRange extends Key {}

    @Widget(title = "Range of y", description = "The two ends of the vertical axis of a map.")
    @TextInputWidget(placeholder = "All")
    @Layout(Axes.class)
    @Effect(predicate = DrawsMaps.class, type = EffectType.SHOW)
    @Persistor(YRange.class)
    @ValueReference(YRange.class)
    String yRange = "";

    static final class ValueRange extends Key {}

    @Widget(
            title = "Range of values",
            description = "The lowest and the highest value that the colours, the contour lines or the vertical "
                    + "axis cover.")
    @TextInputWidget(placeholder = "All")
    @Layout(Axes.class)
    @Persistor(ValueRange.class)
    @ValueReference(ValueRange.class)
    String valueRange = "";

    static final class XLabel extends Key {}

    @Widget(title = "Label of the horizontal axis", description = "Replaces the column's name.")
    @Layout(Axes.class)
    @Persistor(XLabel.class)
    @ValueReference(XLabel.class)
    String xLabel = "";

    static final class YLabel extends Key {}

    @Widget(title = "Label of the vertical axis", description = "Replaces the column's name.")
    @Layout(Axes.class)
    @Persistor(YLabel.class)
    @ValueReference(YLabel.class)
    String yLabel = "";

    static final class Width extends Key {}

    @Widget(title = "Width in pixels", description = "The height follows from the panels.")
    @Layout(Axes.class)
    @Persistor(Width.class)
    @ValueReference(Width.class)
    String width = "";

    static final class X extends ColumnKey {
        X() {
            super(new Plot());
        }

        @Override
        protected List<String> offered(TableSpec table) {
            return Plot.numbersOf(table);
        }
    }

    @Widget(
            title = "Horizontal column",
            description = "Choose a column here and one below to draw curves of any table, such as <tt>t</tt> of a "
                    + "run log.")
    @Layout(Curves.class)
    @ChoicesProvider(X.class)
    @Persistor(X.class)
    @ValueReference(X.class)
    String x = ChoiceKey.EMPTY;

    static final class Y extends ColumnsKey {
        @Override
        protected List<String> offered(TableSpec table) {
            return Plot.numbersOf(table);
        }
    }

    @Widget(
            title = "Vertical columns",
            description = "The columns to draw against it, a panel each, such as <tt>energy</tt> of a run log.")
    @Layout(Curves.class)
    @ChoicesProvider(Y.class)
    @Persistor(Y.class)
    @ValueReference(Y.class)
    String[] y = {};

    static final class Series extends ColumnsKey {
        @Override
        protected List<String> offered(TableSpec table) {
            return table.names();
        }
    }

    @Widget(
            title = "One curve for each value of",
            description = "The columns that tell the curves apart, such as <tt>case</tt>.",
            advanced = true)
    @Layout(Curves.class)
    @ChoicesProvider(Series.class)
    @Persistor(Series.class)
    @ValueReference(Series.class)
    String[] series = {};

    static final class XScale extends Choice {}

    @Widget(title = "Horizontal scale", description = "The scale of the curves' horizontal axis.", advanced = true)
    @Layout(Curves.class)
    @ChoicesProvider(XScale.class)
    @Persistor(XScale.class)
    @ValueReference(XScale.class)
    String xScale = "";
}
