package org.rhdflow.pipeline.plot;

import java.util.List;
import org.rhdflow.pipeline.message.BadInputException;
import org.rhdflow.pipeline.plot.figure.Panel;

/** The panels of a picture, to be laid out row by row in so many columns. */
record Sheet(List<Panel> panels, int columns) {
    private static final int MOST_PANELS = 120;

    /** Refuses a picture too crowded to read, before its panels take up memory. */
    static void checkPanelCount(int count) {
        if (count > MOST_PANELS) {
            throw new BadInputException(
                    "the picture would have %d panels, and at most %d fit; choose fewer cases, times or variables"
                            .formatted(count, MOST_PANELS));
        }
    }

    /** Panels that come in groups, such as the variables of one time. A row holds whole groups. */
    static Sheet ofGroups(List<Panel> panels, int groupSize) {
        int across = panels.size() <= 3 ? panels.size() : (int) Math.ceil(Math.sqrt(panels.size()));
        return new Sheet(panels, panels.size() == groupSize ? across : Math.max(1, across / groupSize) * groupSize);
    }
}
