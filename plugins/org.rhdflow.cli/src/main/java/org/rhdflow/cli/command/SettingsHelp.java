package org.rhdflow.cli.command;

import java.util.LinkedHashMap;
import java.util.Map;
import org.rhdflow.pipeline.operation.Operation;
import org.rhdflow.pipeline.settings.Setting;
import picocli.CommandLine.Help;

/** The part of a command's help that lists what {@code --set} takes. */
final class SettingsHelp {
    private SettingsHelp() {}

    static String render(Operation operation, Help help) {
        Map<String, String> rows = new LinkedHashMap<>();
        for (Setting setting : operation.settings()) {
            String choices =
                    setting.choices().isEmpty() ? "" : " One of: " + String.join(", ", setting.choices()) + ".";
            String fallback = setting.defaultValue().isEmpty() ? "" : " Default: " + setting.defaultValue() + ".";
            rows.put(setting.name(), setting.help() + choices + fallback);
        }
        return rows.isEmpty() ? "" : help.createHeading("%nSettings:%n") + help.createTextTable(rows);
    }
}
