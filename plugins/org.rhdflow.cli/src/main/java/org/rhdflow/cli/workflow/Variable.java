package org.rhdflow.cli.workflow;

import java.util.Set;
import org.rhdflow.pipeline.message.BadInputException;

/** The value of a flow variable, with KNIME's rules for the settings that it may control. */
public record Variable(Type type, String value) {
    /** The types that a workflow variable can have. */
    public enum Type {
        STRING("String"),
        INTEGER("int"),
        DOUBLE("double");

        private final String batchName;

        Type(String batchName) {
            this.batchName = batchName;
        }

        /** The type's name in the batch executor's {@code -workflow.variable} option. */
        public String batchName() {
            return batchName;
        }
    }

    /** The variable that KNIME's batch executor makes of this text. */
    static Variable parse(String name, Type type, String text) {
        try {
            return new Variable(
                    type,
                    switch (type) {
                        case STRING -> text;
                        case INTEGER -> Integer.toString(Integer.parseInt(text));
                        case DOUBLE -> Double.toString(Double.parseDouble(text));
                    });
        } catch (NumberFormatException e) {
            throw new BadInputException("The workflow variable '" + name + "' is of type " + type.batchName
                    + ", so it cannot be '" + text + "'.");
        }
    }

    /** A number if the text is exactly how Java writes one, so that it can also control a numeric setting. */
    static Variable untyped(String text) {
        if (text.matches("0|-?[1-9]\\d{0,8}")) {
            return new Variable(Type.INTEGER, text);
        }
        boolean isDouble = text.matches("-?\\d+\\.\\d+")
                && Double.toString(Double.parseDouble(text)).equals(text);
        return new Variable(isDouble ? Type.DOUBLE : Type.STRING, text);
    }

    /** The variable that a node makes by exposing a setting. */
    static Variable exposing(Config.Entry setting) {
        Type type =
                switch (setting.type()) {
                    case "xint" -> Type.INTEGER;
                    case "xdouble" -> Type.DOUBLE;
                    default -> Type.STRING;
                };
        return new Variable(type, setting.value());
    }

    boolean canControl(Config.Entry setting) {
        Set<String> settingTypes =
                switch (type) {
                    case STRING -> Set.of("xstring", "xboolean");
                    case INTEGER -> Set.of("xstring", "xint", "xlong", "xdouble");
                    case DOUBLE -> Set.of("xstring", "xdouble");
                };
        return settingTypes.contains(setting.type());
    }
}
