package org.rhdflow.knime.dialog;

import java.util.ArrayList;
import java.util.List;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.rhdflow.pipeline.operation.Operation;

/** The key of a setting that takes one of some words, which it also lists for a drop-down field. */
public abstract class ChoiceKey extends SettingKey implements StringChoicesProvider {
    /** The choice that leaves the setting empty. It is a blank, as KNIME shows no label for an empty string. */
    public static final String EMPTY = " ";

    private final String emptyLabel;

    /** For a setting whose default is one of its choices. */
    protected ChoiceKey(Operation operation) {
        this(operation, "");
    }

    /** For a setting that may also be left empty, which the list offers under the given label. */
    protected ChoiceKey(Operation operation, String emptyLabel) {
        super(operation);
        this.emptyLabel = emptyLabel;
    }

    @Override
    protected final String defaultValue() {
        return setting().defaultValue().isEmpty() ? EMPTY : setting().defaultValue();
    }

    /** What the list calls the choice that leaves the setting empty. */
    protected String emptyLabel(NodeParametersInput input) {
        return emptyLabel;
    }

    @Override
    public void init(StateProviderInitializer initializer) {
        initializer.computeBeforeOpenDialog();
    }

    @Override
    public final List<StringChoice> computeState(NodeParametersInput input) {
        List<StringChoice> choices = new ArrayList<>();
        if (setting().defaultValue().isEmpty()) {
            choices.add(new StringChoice(EMPTY, emptyLabel(input)));
        }
        setting().choices().forEach(choice -> choices.add(new StringChoice(choice, choice)));
        return choices;
    }
}
