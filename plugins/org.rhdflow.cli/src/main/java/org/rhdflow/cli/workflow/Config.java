package org.rhdflow.cli.workflow;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.rhdflow.pipeline.message.BadInputException;

/** One level of KNIME's tree of settings: typed entries and further levels, each under a key. */
final class Config {
    /** A leaf, with its type as KNIME names it ({@code xstring}, {@code xint}). A null value is empty text. */
    record Entry(String type, String value) {}

    private final String file;
    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final Map<String, Config> children = new LinkedHashMap<>();

    /** An empty level of the given file, which messages name. */
    Config(String file) {
        this.file = file;
    }

    void put(String key, Entry entry) {
        entries.put(key, entry);
    }

    Config addChild(String key) {
        Config child = new Config(file);
        children.put(key, child);
        return child;
    }

    Map<String, Entry> entries() {
        return entries;
    }

    Map<String, Config> children() {
        return children;
    }

    /** The level under the key, which is empty if there is none. */
    Config child(String key) {
        return children.getOrDefault(key, new Config(file));
    }

    /** The levels inside the level under the key. */
    Collection<Config> list(String key) {
        return child(key).children.values();
    }

    /** The entry's value, unless it is absent or empty. */
    Optional<String> find(String key) {
        return Optional.ofNullable(entries.get(key)).map(Entry::value).filter(value -> !value.isEmpty());
    }

    String text(String key) {
        return find(key).orElseThrow(() -> damaged("it lacks the entry '" + key + "'"));
    }

    int integer(String key) {
        String value = text(key);
        try {
            return Integer.parseInt(value);
        } catch (NumberFormatException e) {
            throw damaged("its entry '" + key + "' is '" + value + "', not a whole number");
        }
    }

    BadInputException damaged(String reason) {
        return new BadInputException(file + " is not as KNIME saves it: " + reason + ".");
    }
}
