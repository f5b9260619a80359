package org.rhdflow.knime.casesetup;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.text.TextInputWidget;

/** The dialog of Case Setup: the parts that it inherits, and the boundaries. */
final class CaseSetupParameters extends SourceParameters {
    @Section(title = "Boundaries")
    @After(Sources.class)
    interface Sides {}

    static final class Boundary extends PresetKey {}

    @Widget(
            title = "All sides",
            description = "<tt>outflow</tt>, <tt>diode</tt> (outflow that lets nothing in), <tt>periodic</tt>, "
                    + "<tt>reflect</tt>, or <tt>inflow(rho, u, v, p)</tt> with formulas in x, y and t; "
                    + "<tt>inflow</tt> alone holds the initial state. A "
                    + "condition splits a side: <tt>if(x &lt; 1/6, inflow, reflect)</tt>.")
    @Layout(Sides.class)
    @TextInputWidget(placeholderProvider = Boundary.class)
    @Persistor(Boundary.class)
    @ValueReference(Boundary.class)
    String boundary = "";

    static final class BoundaryLeft extends PresetKey {}

    @Widget(
            title = "Left",
            description = "The boundary at the lowest x, if it differs from that of all sides. An axis needs none.")
    @Layout(Sides.class)
    @TextInputWidget(placeholderProvider = BoundaryLeft.class)
    @Persistor(BoundaryLeft.class)
    @ValueReference(BoundaryLeft.class)
    String boundaryLeft = "";

    static final class BoundaryRight extends PresetKey {}

    @Widget(title = "Right", description = "The boundary at the highest x, if it differs from that of all sides.")
    @Layout(Sides.class)
    @TextInputWidget(placeholderProvider = BoundaryRight.class)
    @Persistor(BoundaryRight.class)
    @ValueReference(BoundaryRight.class)
    String boundaryRight = "";

    static final class BoundaryBottom extends PresetKey {}

    @Widget(title = "Bottom", description = "The boundary at the lowest y, if it differs from that of all sides.")
    @Layout(Sides.class)
    @Effect(predicate = IsPlanar.class, type = EffectType.SHOW)
    @TextInputWidget(placeholderProvider = BoundaryBottom.class)
    @Persistor(BoundaryBottom.class)
    @ValueReference(BoundaryBottom.class)
    String boundaryBottom = "";

    static final class BoundaryTop extends PresetKey {}

    @Widget(title = "Top", description = "The boundary at the highest y, if it differs from that of all sides.")
    @Layout(Sides.class)
    @Effect(predicate = IsPlanar.class, type = EffectType.SHOW)
    @TextInputWidget(placeholderProvider = BoundaryTop.class)
    @Persistor(BoundaryTop.class)
    @ValueReference(BoundaryTop.class)
    String boundaryTop = "";
}
