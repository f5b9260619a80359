package org.rhdflow.pipeline.settings;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.rhdflow.pipeline.formula.Numbers;
import org.rhdflow.pipeline.message.BadInputException;
import org.rhdflow.pipeline.message.Names;

/** The values of an operation's settings. Each refusal names the setting and the value. */
public final class Settings {
    private final Map<String, String> given;

    private Settings(Map<String, String> given) {
        this.given = given;
    }

    /**
     * Reads typed values, of which an empty one means the default.
     *
     * @throws BadInputException for an unknown name or choice
     */
    public static Settings parse(List<Setting> known, Map<String, String> typed) {
        Map<String, Setting> byName = new LinkedHashMap<>();
        known.forEach(setting -> byName.put(setting.name(), setting));
        Map<String, String> given = new LinkedHashMap<>();
        typed.forEach((name, value) -> {
            Setting setting = byName.get(Names.normalise(name));
            if (setting == null) {
                throw Names.unknown("setting", name, byName.keySet());
            }
            if (!value.isBlank()) {
                given.put(setting.name(), setting.spell(value));
            }
        });
        return new Settings(Collections.unmodifiableMap(given));
    }

    /** The values that were typed, by name. */
    public Map<String, String> given() {
        return given;
    }

    /** Whether a value was typed. */
    public boolean isSet(Setting setting) {
        return given.containsKey(setting.name());
    }

    /** The value, or else the default. */
    public String text(Setting setting) {
        return given.getOrDefault(setting.name(), setting.defaultValue());
    }

    /** The constant that was chosen, of a setting whose choices are {@link Choices#of} an enum. */
    public <E extends Enum<E>> E constant(Setting setting, Class<E> type) {
        return Choices.constant(type, text(setting));
    }

    /** The value as a whole number within bounds, which are included. */
    public int integer(Setting setting, int least, int most) {
        return read(setting, text -> Numbers.whole(Numbers.parse(text), least, most));
    }

    /** The value as a list of numbers, such as {@code 0.1 0.2}; empty for an empty value. */
    public double[] numbers(Setting setting) {
        return read(setting, Numbers::parseList);
    }

    /** The value as a parser reads it; the parser's refusal gets the setting's name. */
    public <T> T read(Setting setting, Function<String, T> parser) {
        try {
            return parser.apply(text(setting));
        } catch (BadInputException e) {
            throw e.at("setting '" + setting.name() + "'");
        }
    }
}
