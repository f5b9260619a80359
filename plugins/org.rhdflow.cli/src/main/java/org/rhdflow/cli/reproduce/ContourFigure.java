package org.rhdflow.cli.reproduce;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;

/** Contour lines of a run at each of its preset's output times. */
record ContourFigure(String name, Run run, String variables, String scale, int levels) implements Exhibit {
    @Override
    public String caption() {
        return run + ", " + levels + " contours";
    }

    @Override
    public String suffix() {
        return ".png";
    }

    @Override
    public void make(Steps steps, Path result) throws IOException {
        Map<String, String> look =
                Map.of("style", "contours", "variables", variables, "scale", scale, "levels", Integer.toString(levels));
        steps.plot(this, steps.integrate(run), null, look, result);
    }
}
