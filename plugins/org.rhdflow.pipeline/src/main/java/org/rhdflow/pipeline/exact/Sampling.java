package org.rhdflow.pipeline.exact;

import org.rhdflow.pipeline.settings.Choices;
import org.rhdflow.pipeline.settings.Setting;

/** What stands for a cell in an exact solution. */
public enum Sampling {
    /** The primitives of the average of the conserved variables, as in a computed field. */
    AVERAGE,
    /** The state at the centre. */
    CENTRE;

    /** The setting that chooses it. */
    public static final Setting SETTING = Setting.choice(
            "sampling",
            Choices.of(Sampling.class),
            "average: the exact cell averages, as a finite-volume scheme means them. centre: the exact values at"
                    + " the cell centres, which differ at second order.");
}
