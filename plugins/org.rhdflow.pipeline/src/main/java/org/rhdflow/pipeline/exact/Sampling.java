package org.rhdflow.pipeline.exact;

import java.util.List;
import java.util.Locale;
import org.rhdflow.pipeline.settings.Setting;
import org.rhdflow.pipeline.settings.Settings;

/** What stands for a cell in an exact solution. */
public enum Sampling {
    /** The primitives of the average of the conserved variables, as in a computed field. */
    AVERAGE,
    /** The state at the centre. */
    CENTRE;

    /** The setting that chooses it. */
    public static final Setting SETTING = Setting.choice(
            "sampling",
            List.of("average", "centre"),
            "average: the exact cell averages, as a finite-volume scheme means them. centre: the exact values at"
                    + " the cell centres, which differ at second order.");

    /** The one that the settings choose. */
    public static Sampling of(Settings settings) {
        return valueOf(settings.text(SETTING).toUpperCase(Locale.ROOT));
    }
}
