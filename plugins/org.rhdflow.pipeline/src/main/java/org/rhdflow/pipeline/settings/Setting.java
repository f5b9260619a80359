package org.rhdflow.pipeline.settings;

import java.util.List;
import org.rhdflow.pipeline.message.BadInputException;
import org.rhdflow.pipeline.message.Names;

/**
 * One setting of an operation, the same for its node and for its command.
 *
 * @param name the key in a workflow and after {@code --set}
 * @param defaultValue what an absent or empty value means; empty if that depends on other things
 * @param choices the allowed values; empty for free text
 * @param help a sentence or two for a dialog or a command's help
 */
public record Setting(String name, String defaultValue, List<String> choices, String help) {
    /** Keeps its own copy of the choices. */
    public Setting {
        choices = List.copyOf(choices);
    }

    /** A setting that takes free text, a number or a formula. */
    public static Setting text(String name, String defaultValue, String help) {
        return new Setting(name, defaultValue, List.of(), help);
    }

    /** A setting that takes one of some words, of which the first is the default. */
    public static Setting choice(String name, List<String> choices, String help) {
        return new Setting(name, choices.get(0), choices, help);
    }

    /**
     * A typed value in its proper spelling. Letter case and {@code _} for {@code -} do not matter.
     *
     * @throws BadInputException if it is none of the choices
     */
    public String spell(String typed) {
        if (choices.isEmpty()) {
            return typed.strip();
        }
        for (String choice : choices) {
            if (choice.replace('_', '-').equals(Names.normalise(typed).replace('_', '-'))) {
                return choice;
            }
        }
        throw Names.unknown(name, typed.strip(), choices);
    }
}
