package org.rhdflow.knime.integrate;

import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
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
import org.rhdflow.knime.dialog.SettingKey;
import org.rhdflow.knime.dialog.SettingsCheck;
import org.rhdflow.pipeline.integrate.Integrate;

/** The dialog of Integrate Two-Stage. */
final class IntegrateParameters implements NodeParameters {
    abstract static class Key extends SettingKey {
        Key() {
            super(new Integrate());
        }
    }

    abstract static class Choice extends ChoiceKey {
        Choice() {
            super(new Integrate(), "The scheme's own");
        }
    }

    static final class Check extends SettingsCheck {
        Check() {
            super(new Integrate(), IntegrateParameters.class);
        }
    }

    @TextMessage(Check.class)
    @Nullable
    Void problem;

    static final class Scheme extends Choice {}

    @Widget(
            title = "Scheme",
            description = "<tt>tuned</tt> gives the best accuracy per CPU second, and is conservative. "
                    + "<tt>paper</tt> is the method as Yuan and Tang published it. Either sets the defaults "
                    + "of all other settings.")
    @ChoicesProvider(Scheme.class)
    @Persistor(Scheme.class)
    @ValueReference(Scheme.class)
    String scheme = "";

    static final class Cfl extends Key {}

    @Widget(
            title = "CFL number",
            description = "The time step as a fraction of the time in which the fastest wave crosses a cell; in "
                    + "2D it bounds the sum over both directions. An unstable value is refused.")
    @TextInputWidget(placeholder = "The scheme's own")
    @Persistor(Cfl.class)
    @ValueReference(Cfl.class)
    String cfl = "";

    static final class Alpha extends Key {}

    @Widget(
            title = "Alpha",
            description = "The free parameter of the two-stage step, as a formula in the time step <tt>tau</tt>. "
                    + "The paper uses <tt>1/3</tt>, <tt>(1-6*tau)/(3-6*tau)</tt> and <tt>1/3+tau</tt>.",
            advanced = true)
    @TextInputWidget(placeholder = "The scheme's own")
    @Persistor(Alpha.class)
    @ValueReference(Alpha.class)
    String alpha = "";

    static final class DtExponent extends Key {}

    @Widget(
            title = "Time step exponent",
            description = "The step is proportional to the cell size to this power. It is 1 for a fixed CFL "
                    + "number. The paper's error tables use 1.25, so that the error in time falls as fast as "
                    + "that in space.",
            advanced = true)
    @TextInputWidget(placeholder = "The scheme's own")
    @Persistor(DtExponent.class)
    @ValueReference(DtExponent.class)
    String dtExponent = "";

    static final class Reconstruction extends Choice {}

    @Widget(
            title = "Reconstruction",
            description = "How values and slopes at the cell faces are found from the cell averages.",
            advanced = true)
    @ChoicesProvider(Reconstruction.class)
    @Persistor(Reconstruction.class)
    @ValueReference(Reconstruction.class)
    String reconstruction = "";

    static final class Variables extends Choice {}

    @Widget(
            title = "Reconstructed variables",
            description = "<tt>characteristic</tt> variables oscillate least at shocks; <tt>primitive</tt> ones "
                    + "cost less.",
            advanced = true)
    @ChoicesProvider(Variables.class)
    @Persistor(Variables.class)
    @ValueReference(Variables.class)
    String variables = "";

    static final class Update extends Choice {}

    @Widget(
            title = "Update in 2D",
            description = "<tt>conservative</tt> keeps the totals to round-off. <tt>adaptive</tt> updates the "
                    + "primitive variables away from shocks: it is more accurate at a moving shear layer, and"
                    + " gives up conservation by an amount that the run log shows.",
            advanced = true)
    @ChoicesProvider(Update.class)
    @Persistor(Update.class)
    @ValueReference(Update.class)
    String update = "";

    static final class MayBeAdaptive implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            EffectPredicate byDefault = dialog.getString(Update.class)
                    .isEqualTo(ChoiceKey.EMPTY)
                    .and(dialog.getString(Scheme.class).isEqualTo("paper"));
            return dialog.getString(Update.class).isEqualTo("adaptive").or(byDefault);
        }
    }

    static final class ShockThreshold extends Key {}

    @Widget(
            title = "Shock threshold",
            description = "The paper's epsilon: the relative rise in pressure that the adaptive update takes for "
                    + "a shock.",
            advanced = true)
    @TextInputWidget(placeholder = "The scheme's own")
    @Effect(predicate = MayBeAdaptive.class, type = EffectType.SHOW)
    @Persistor(ShockThreshold.class)
    @ValueReference(ShockThreshold.class)
    String shockThreshold = "";

    static final class GaussPoints extends Key {}

    @Widget(
            title = "Gauss points in 2D",
            description = "The paper's K: the number of points along a cell face at which the flux is computed.",
            advanced = true)
    @TextInputWidget(placeholder = "The scheme's own")
    @Persistor(GaussPoints.class)
    @ValueReference(GaussPoints.class)
    String gaussPoints = "";

    static final class Threads extends Key {}

    @Widget(
            title = "Threads",
            description = "How many threads work on the cases. The results do not depend on it.",
            advanced = true)
    @TextInputWidget(placeholder = "All cores")
    @Persistor(Threads.class)
    @ValueReference(Threads.class)
    String threads = "";
}
