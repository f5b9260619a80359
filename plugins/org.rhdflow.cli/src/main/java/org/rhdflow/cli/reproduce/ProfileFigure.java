package org.rhdflow.cli.reproduce;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.rhdflow.cli.job.TableFile;

/**
 * Profiles of a run over their reference.
 *
 * @param look the settings of the plot
 */
record ProfileFigure(String name, Run run, Reference reference, GridSize referenceCells, Map<String, String> look)
        implements Exhibit {
    /** Where the line under the markers comes from. */
    enum Reference {
        EXACT,
        FINER_RUN
    }

    @Override
    public String caption() {
        return run + (reference == Reference.EXACT ? ", over the exact solution" : ", over a run on " + referenceCells);
    }

    @Override
    public String suffix() {
        return ".png";
    }

    @Override
    public void make(Steps steps, Path result) throws IOException {
        TableFile profile = steps.middleLine(steps.integrate(run));
        Steps aside = steps.forReference();
        TableFile cases = aside.cases(run.preset(), referenceCells);
        TableFile line = reference == Reference.EXACT ? aside.exact(cases) : aside.integrate(cases, run.scheme());
        steps.plot(this, profile, line, look, result);
    }
}
