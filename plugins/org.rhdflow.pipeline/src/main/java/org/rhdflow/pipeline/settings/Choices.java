package org.rhdflow.pipeline.settings;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** An enum's constants as the words of a setting: {@code WENO_Z} is {@code weno-z}. */
public final class Choices {
    private Choices() {}

    /** The words, in the order of the constants. */
    public static List<String> of(Class<? extends Enum<?>> type) {
        return Stream.of(type.getEnumConstants())
                .map(constant -> constant.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .toList();
    }

    /** The constant for one of those words. */
    public static <E extends Enum<E>> E constant(Class<E> type, String word) {
        return Enum.valueOf(type, word.toUpperCase(Locale.ROOT).replace('-', '_'));
    }
}
