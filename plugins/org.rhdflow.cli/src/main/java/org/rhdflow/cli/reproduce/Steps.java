package org.rhdflow.cli.reproduce;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rhdflow.cli.job.Console;
import org.rhdflow.cli.job.Job;
import org.rhdflow.cli.job.TableFile;
import org.rhdflow.pipeline.casesetup.CaseSetup;
import org.rhdflow.pipeline.exact.ExactSolution;
import org.rhdflow.pipeline.integrate.Integrate;
import org.rhdflow.pipeline.line.ExtractLine;
import org.rhdflow.pipeline.norms.ErrorNorms;
import org.rhdflow.pipeline.plot.Plot;

/**
 * The operations for one exhibit. Each leaves its table in the exhibit's folder, for whoever wants to look closer.
 *
 * @param quick whether this is a trial on coarse grids
 */
record Steps(Console console, Path folder, boolean quick) {
    /** The steps for the exhibit's reference, whose tables go to a folder of their own. */
    Steps forReference() {
        return new Steps(console, folder.resolve("reference"), quick);
    }

    TableFile cases(String preset, GridSize cells) throws IOException {
        return cases(preset, (quick ? cells.coarse() : cells).toString());
    }

    TableFile cases(String preset, String cells) throws IOException {
        TableFile cases = table("cases");
        new Job(console, Map.of("preset", preset, "cells", cells))
                .write(CaseSetup.CASES, cases.path())
                .run(new CaseSetup());
        return cases;
    }

    TableFile integrate(Run run) throws IOException {
        return integrate(cases(run.preset(), run.cells()), run.scheme());
    }

    TableFile integrate(TableFile cases, Map<String, String> scheme) throws IOException {
        TableFile field = table("field");
        new Job(console, scheme)
                .set("scheme", "paper")
                .read(Integrate.CASES, cases)
                .write(Integrate.FIELD, field.path())
                .write(Integrate.LOG, table("log").path())
                .run(new Integrate());
        return field;
    }

    TableFile exact(TableFile cases) throws IOException {
        TableFile field = table("field");
        new Job(console, Map.of("sampling", "centre"))
                .read(ExactSolution.CASES, cases)
                .write(ExactSolution.FIELD, field.path())
                .run(new ExactSolution());
        return field;
    }

    /** The profile along the horizontal line through the middle. */
    TableFile middleLine(TableFile field) throws IOException {
        TableFile profile = table("profile");
        new Job(console, Map.of())
                .read(ExtractLine.FIELD, field)
                .write(ExtractLine.PROFILE, profile.path())
                .run(new ExtractLine());
        return profile;
    }

    TableFile norms(TableFile field, TableFile cases, String weighting) throws IOException {
        TableFile norms = table("norms");
        new Job(console, Map.of("weighting", weighting))
                .read(ErrorNorms.FIELD, field)
                .read(ErrorNorms.REFERENCE, cases)
                .write(ErrorNorms.NORMS, norms.path())
                .run(new ErrorNorms());
        return norms;
    }

    void plot(
            Exhibit exhibit, TableFile table, @Nullable TableFile reference, Map<String, String> settings, Path picture)
            throws IOException {
        new Job(console, settings)
                .set("title", quick ? "quick trial of " + exhibit.name() : exhibit.caption())
                .read(Plot.TABLE, table)
                .read(Plot.REFERENCE, reference)
                .write(Plot.IMAGE, picture)
                .run(new Plot());
    }

    private TableFile table(String name) {
        return new TableFile(folder.resolve(name + ".csv"), null);
    }
}
