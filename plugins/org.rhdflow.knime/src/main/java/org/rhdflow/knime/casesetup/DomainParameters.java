package org.rhdflow.knime.casesetup;

import java.util.stream.Collectors;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.HorizontalLayout;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.layout.VerticalLayout;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.rhdflow.knime.dialog.ChoiceKey;
import org.rhdflow.pipeline.cases.Presets;

/** The part of the Case Setup dialog for the gas, the grid and the times. */
abstract class DomainParameters extends PresetParameters {
    @Section(title = "Grid and time")
    interface Domain {
        @VerticalLayout
        interface Shape {}

        @HorizontalLayout
        @After(Shape.class)
        interface AlongX {}

        @HorizontalLayout
        @After(AlongX.class)
        interface AlongY {}

        @After(AlongY.class)
        @VerticalLayout
        interface Rest {}
    }

    static final class IsPlanar implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            // The input table may hold ny.
            EffectPredicate hasTable = dialog.getConstant(input -> input.getInPortSpecs()[0] != null);
            String planarPresets = Presets.names().stream()
                    .filter(name -> Presets.values(name).containsKey("ny"))
                    .collect(Collectors.joining("|", "^(", ")$"));
            return dialog.getString(Ny.class)
                    .matchesPattern("\\S")
                    .or(dialog.getString(Cells.class).matchesPattern("[xX]"))
                    .or(dialog.getString(Preset.class).matchesPattern(planarPresets))
                    .or(hasTable);
        }
    }

    static final class Geometry extends PresetChoiceKey {
        Geometry() {
            super("cartesian");
        }
    }

    @Widget(
            title = "Geometry",
            description = "In <tt>cylindrical</tt> geometry, x is the radius and y runs along the axis."
                    + " <tt>spherical</tt> geometry is 1D. A side at x = 0 is the axis, and needs no"
                    + " boundary.")
    @Layout(Domain.Shape.class)
    @ChoicesProvider(Geometry.class)
    @Persistor(Geometry.class)
    @ValueReference(Geometry.class)
    String geometry = ChoiceKey.EMPTY;

    static final class Nx extends PresetKey {}

    @Widget(title = "Cells in x", description = "The number of cells along x.")
    @Layout(Domain.AlongX.class)
    @TextInputWidget(placeholderProvider = Nx.class)
    @Persistor(Nx.class)
    @ValueReference(Nx.class)
    String nx = "";

    static final class XMin extends PresetKey {}

    @Widget(
            title = "x from",
            description = "The left end of the domain. Any number may be typed as a fraction, such as <tt>5/3</tt>.")
    @Layout(Domain.AlongX.class)
    @TextInputWidget(placeholderProvider = XMin.class)
    @Persistor(XMin.class)
    @ValueReference(XMin.class)
    String xMin = "";

    static final class XMax extends PresetKey {}

    @Widget(title = "x to", description = "The right end of the domain.")
    @Layout(Domain.AlongX.class)
    @TextInputWidget(placeholderProvider = XMax.class)
    @Persistor(XMax.class)
    @ValueReference(XMax.class)
    String xMax = "";

    static final class Ny extends PresetKey {}

    @Widget(title = "Cells in y", description = "The number of cells along y. A case that has none is 1D.")
    @Layout(Domain.AlongY.class)
    @TextInputWidget(placeholderProvider = Ny.class)
    @Persistor(Ny.class)
    @ValueReference(Ny.class)
    String ny = "";

    static final class YMin extends PresetKey {}

    @Widget(title = "y from", description = "The bottom of the domain.")
    @Layout(Domain.AlongY.class)
    @Effect(predicate = IsPlanar.class, type = EffectType.SHOW)
    @TextInputWidget(placeholderProvider = YMin.class)
    @Persistor(YMin.class)
    @ValueReference(YMin.class)
    String yMin = "";

    static final class YMax extends PresetKey {}

    @Widget(title = "y to", description = "The top of the domain.")
    @Layout(Domain.AlongY.class)
    @Effect(predicate = IsPlanar.class, type = EffectType.SHOW)
    @TextInputWidget(placeholderProvider = YMax.class)
    @Persistor(YMax.class)
    @ValueReference(YMax.class)
    String yMax = "";

    static final class Levels extends PresetKey {}

    @Widget(
            title = "Levels of refinement",
            description = "How many times a cell may be halved where the flow needs it. With 4, fronts are as"
                    + " sharp as on a grid of 16 times as many cells along each axis. The field then has one"
                    + " row for each cell in use.")
    @Layout(Domain.Rest.class)
    @TextInputWidget(placeholderProvider = Levels.class)
    @Persistor(Levels.class)
    @ValueReference(Levels.class)
    String levels = "";

    static final class RefineThreshold extends PresetKey {}

    @Widget(
            title = "Threshold for refining",
            description = "The threshold of the automatic criterion. A smaller one refines more.",
            advanced = true)
    @Layout(Domain.Rest.class)
    @TextInputWidget(placeholderProvider = RefineThreshold.class)
    @Persistor(RefineThreshold.class)
    @ValueReference(RefineThreshold.class)
    String refineThreshold = "";

    static final class RefineWhere extends PresetKey {}

    @Widget(
            title = "Refine where",
            description = "A condition in x, y and t that replaces the automatic criterion, such as <tt>abs(x -"
                    + " t) &lt; 0.1</tt>.",
            advanced = true)
    @Layout(Domain.Rest.class)
    @TextInputWidget(placeholderProvider = RefineWhere.class)
    @Persistor(RefineWhere.class)
    @ValueReference(RefineWhere.class)
    String refineWhere = "";

    static final class Cells extends Key {}

    @Widget(
            title = "Series of grids",
            description = "For a convergence study: a list such as <tt>100,200,400</tt> or <tt>40x40,80x80</tt> "
                    + "makes one case for each grid, in place of the numbers of cells above. A single number "
                    + "keeps the proportions of a 2D grid.")
    @TextInputWidget(placeholder = "For example 100,200,400")
    @Layout(Domain.Rest.class)
    @Persistor(Cells.class)
    @ValueReference(Cells.class)
    String cells = "";

    static final class TEnd extends PresetKey {}

    @Widget(title = "End time", description = "When the run ends. The speed of light is 1.")
    @Layout(Domain.Rest.class)
    @TextInputWidget(placeholderProvider = TEnd.class)
    @Persistor(TEnd.class)
    @ValueReference(TEnd.class)
    String tEnd = "";

    static final class OutputTimes extends PresetKey {}

    @Widget(
            title = "Further output times",
            description = "Earlier times at which the field is written too, such as <tt>0.1 0.2</tt>. A range "
                    + "is <tt>start:step:end</tt>, such as <tt>0:0.05:t_end</tt>.")
    @Layout(Domain.Rest.class)
    @TextInputWidget(placeholderProvider = OutputTimes.class)
    @Persistor(OutputTimes.class)
    @ValueReference(OutputTimes.class)
    String outputTimes = "";
}
