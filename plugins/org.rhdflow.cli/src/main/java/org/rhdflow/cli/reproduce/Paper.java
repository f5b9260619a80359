package org.rhdflow.cli.reproduce;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.rhdflow.cli.reproduce.ProfileFigure.Reference;

/** What the paper shows, with its numbers, grids and alphas. */
final class Paper {
    private static final List<String> ALPHAS = List.of("1/3", "(1-6*tau)/(3-6*tau)", "1/3+tau");

    private Paper() {}

    /** Every table and figure, roughly the cheapest first. */
    static List<Exhibit> exhibits() {
        List<Exhibit> exhibits = new ArrayList<>();
        addLineProblems(exhibits);
        addShearContact(exhibits);
        addPlaneProblems(exhibits);
        return exhibits;
    }

    private static void addLineProblems(List<Exhibit> exhibits) {
        for (int k = 0; k < ALPHAS.size(); k++) {
            exhibits.add(new ErrorTable("table-" + (1 + k), 1, ALPHAS.get(k)));
        }
        List<String> riemannProblems = List.of("rp1", "rp2", "rp3", "rp4");
        exhibits.add(new StateTable("table-4", riemannProblems));
        for (int k = 0; k < riemannProblems.size(); k++) {
            exhibits.add(new ProfileFigure(
                    "figure-" + (5 + k),
                    Run.of(riemannProblems.get(k), 400),
                    Reference.EXACT,
                    GridSize.of(2000),
                    Map.of()));
        }
        exhibits.add(new ProfileFigure(
                "figure-9", Run.of("density-perturbation", 400), Reference.FINER_RUN, GridSize.of(2000), Map.of()));
        for (int k = 0; k < ALPHAS.size(); k++) {
            exhibits.add(new ProfileFigure(
                    "figure-" + (10 + k),
                    Run.of("blast-collision", 4000).with("alpha", ALPHAS.get(k)),
                    Reference.EXACT,
                    GridSize.of(4000),
                    Map.of("x_range", "0.5 0.53")));
        }
    }

    private static void addShearContact(List<Exhibit> exhibits) {
        Run conservative = Run.of("shear-contact", 400, 40).with("update", "conservative");
        Run adaptive = conservative.with("update", "adaptive");
        List<Run> runs = List.of(
                conservative.with("reconstruction", "constant"),
                conservative.with("variables", "characteristic"),
                adaptive.with("variables", "characteristic"),
                adaptive.with("variables", "primitive"));
        for (int k = 0; k < runs.size(); k++) {
            exhibits.add(new ProfileFigure(
                    "figure-" + (1 + k),
                    runs.get(k),
                    Reference.EXACT,
                    GridSize.of(2000, 1),
                    Map.of("variables", "rho u v p")));
        }
    }

    private static void addPlaneProblems(List<Exhibit> exhibits) {
        for (int k = 0; k < 3; k++) {
            exhibits.add(new ContourFigure(
                    "figure-" + (13 + k), Run.of("quadrant" + (1 + k), 300, 300), "rho p", "log", 30));
        }
        exhibits.add(new ContourFigure("figure-19", Run.of("light-bubble", 325, 90), "rho", "linear", 15));
        exhibits.add(new ContourFigure("figure-20", Run.of("heavy-bubble", 325, 90), "rho", "linear", 15));
        for (int k = 0; k < ALPHAS.size(); k++) {
            exhibits.add(new ErrorTable("table-" + (5 + k), 2, ALPHAS.get(k)));
        }
        for (int k = 0; k < ALPHAS.size(); k++) {
            Run run = Run.of("double-mach", 640, 160).with("alpha", ALPHAS.get(k));
            exhibits.add(new ContourFigure("figure-" + (16 + k), run, "rho p", "linear", 30));
        }
    }
}
