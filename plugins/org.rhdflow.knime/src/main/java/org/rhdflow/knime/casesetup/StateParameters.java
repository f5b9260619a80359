package org.rhdflow.knime.casesetup;

import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.message.TextMessage;
import org.knime.node.parameters.widget.message.TextMessage.Message;
import org.knime.node.parameters.widget.message.TextMessage.MessageType;
import org.knime.node.parameters.widget.text.TextAreaWidget;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.rhdflow.knime.dialog.ChoiceKey;
import org.rhdflow.pipeline.cases.Presets;

/** The part of the Case Setup dialog for the formulas of the initial state and of the exact solution. */
abstract class StateParameters extends RiemannParameters {
    @Section(title = "Gas and initial state")
    @After(States.class)
    interface Initial {}

    @Section(title = "Exact solution")
    @After(Initial.class)
    @Advanced
    interface Exact {}

    static final class Eos extends PresetChoiceKey {
        Eos() {
            super("ideal");
        }
    }

    @Widget(
            title = "Gas",
            description = "The equation of state. The <tt>ideal</tt> gas has one adiabatic index. In "
                    + "<tt>taub-mathews</tt> and <tt>ryu-chattopadhyay</tt> the index falls from 5/3 to 4/3 as "
                    + "p/rho passes 1, as it does in a real relativistic gas.")
    @Layout(Initial.class)
    @ChoicesProvider(Eos.class)
    @Persistor(Eos.class)
    @ValueReference(Eos.class)
    String eos = ChoiceKey.EMPTY;

    static final class Gamma extends PresetKey {}

    @Widget(
            title = "Adiabatic index Gamma of the ideal gas",
            description = "Above 1 and at most 2: <tt>5/3</tt> for a cold gas, <tt>4/3</tt> for a hot one.")
    @Layout(Initial.class)
    @TextInputWidget(placeholderProvider = Gamma.class)
    @Persistor(Gamma.class)
    @ValueReference(Gamma.class)
    String gamma = "";

    static final class Rho extends PresetKey {}

    @Widget(
            title = "Density rho",
            description = "The rest-mass density, as a formula in x and y, such as <tt>if(x &lt; 0.5, 10, 1 + "
                    + "0.2*sin(2*pi*x))</tt>. Powers are written with <tt>^</tt>. A formula may use the "
                    + "definitions below, the columns of the input table and flow variables by name.")
    @Layout(Initial.class)
    @TextInputWidget(placeholderProvider = Rho.class)
    @Persistor(Rho.class)
    @ValueReference(Rho.class)
    String rho = "";

    static final class U extends PresetKey {}

    @Widget(
            title = "Velocity u",
            description = "The velocity along x, as a formula in x and y. The speed of light is 1.")
    @Layout(Initial.class)
    @TextInputWidget(placeholderProvider = U.class)
    @Persistor(U.class)
    @ValueReference(U.class)
    String u = "";

    static final class V extends PresetKey {}

    @Widget(
            title = "Velocity v",
            description = "The velocity along y, as a formula in x and y. In 1D it is the transverse velocity.")
    @Layout(Initial.class)
    @TextInputWidget(placeholderProvider = V.class)
    @Persistor(V.class)
    @ValueReference(V.class)
    String v = "";

    static final class P extends PresetKey {}

    @Widget(title = "Pressure p", description = "The pressure, as a formula in x and y.")
    @Layout(Initial.class)
    @TextInputWidget(placeholderProvider = P.class)
    @Persistor(P.class)
    @ValueReference(P.class)
    String p = "";

    static final class Tracers extends PresetKey {}

    @Widget(
            title = "Tracers",
            description = "Mass fractions that move with the gas, separated by semicolons: <tt>jet = y &lt;= 0;"
                    + " core = x &lt; 0.1</tt>. Each is a formula in x, y and t with values from 0 to 1,"
                    + " which holds at the start and in inflows. The field gets a column for each, such as"
                    + " <tt>tracer_jet</tt>. They add to those of the preset.")
    @Layout(Initial.class)
    @TextInputWidget(placeholderProvider = Tracers.class)
    @Persistor(Tracers.class)
    @ValueReference(Tracers.class)
    String tracers = "";

    static final class Definitions extends Key {}

    @Widget(
            title = "Definitions",
            description = "Names for use in all formulas, separated by semicolons: <tt>r = sqrt(x^2 + y^2); width"
                    + " = 0.1</tt>. They add to those of the preset, and replace any of the same name.")
    @TextAreaWidget
    @Layout(Initial.class)
    @Persistor(Definitions.class)
    @ValueReference(Definitions.class)
    String definitions = "";

    /** The preset's formulas in full, to read and to copy from: a field shows only the start of a long one. */
    static final class PresetFormulas implements StateProvider<Optional<Message>> {
        private Supplier<String> preset = () -> "";

        @Override
        public void init(StateProviderInitializer initializer) {
            initializer.computeBeforeOpenDialog();
            preset = initializer.computeFromValueSupplier(Preset.class);
        }

        @Override
        public Optional<Message> computeState(NodeParametersInput input) {
            if (!Presets.names().contains(preset.get()) || PresetKey.rowsNamePresets(input)) {
                return Optional.empty();
            }
            Map<String, String> values = Presets.values(preset.get());
            Stream<String> formulas = values.keySet().stream()
                    .filter(name -> name.matches("rho|u|v|p|(tracer|source|boundary).*"))
                    .map(name -> name + " = " + values.get(name));
            String text = Stream.concat(formulas, Stream.ofNullable(values.get("definitions")))
                    .collect(Collectors.joining("; "));
            return Optional.of(new Message("Formulas of " + preset.get(), text, MessageType.INFO));
        }
    }

    @TextMessage(PresetFormulas.class)
    @Layout(Initial.class)
    @Nullable
    Void presetFormulas;

    // The same message as at the top, which is out of sight while a formula is typed.
    @TextMessage(Check.class)
    @Layout(Initial.class)
    @Nullable
    Void problemNearFormulas;

    static final class ExactRho extends PresetKey {}

    @Widget(
            title = "Exact rho",
            description = "The exact density, as a formula in x, y and t, for Exact Solution and Error Norms. A "
                    + "Riemann problem needs none: its solution follows from its states.")
    @Layout(Exact.class)
    @TextInputWidget(placeholderProvider = ExactRho.class)
    @Persistor(ExactRho.class)
    @ValueReference(ExactRho.class)
    String exactRho = "";

    static final class ExactU extends PresetKey {}

    @Widget(title = "Exact u", description = "The exact velocity along x, as a formula in x, y and t.")
    @Layout(Exact.class)
    @TextInputWidget(placeholderProvider = ExactU.class)
    @Persistor(ExactU.class)
    @ValueReference(ExactU.class)
    String exactU = "";

    static final class ExactV extends PresetKey {}

    @Widget(title = "Exact v", description = "The exact velocity along y, as a formula in x, y and t.")
    @Layout(Exact.class)
    @TextInputWidget(placeholderProvider = ExactV.class)
    @Persistor(ExactV.class)
    @ValueReference(ExactV.class)
    String exactV = "";

    static final class ExactP extends PresetKey {}

    @Widget(title = "Exact p", description = "The exact pressure, as a formula in x, y and t.")
    @Layout(Exact.class)
    @TextInputWidget(placeholderProvider = ExactP.class)
    @Persistor(ExactP.class)
    @ValueReference(ExactP.class)
    String exactP = "";
}
