package org.rhdflow.pipeline.integrate;

import java.util.List;
import org.rhdflow.pipeline.cases.Case;
import org.rhdflow.pipeline.message.Words;
import org.rhdflow.pipeline.operation.Monitor;

/** Tells the user the case, its simulated time, and the time left for all cases. */
final class Progress {
    private static final long REPORT_NANOSECONDS = 90_000_000;

    /** Before this many seconds, the compiler's warm-up would spoil an estimate. */
    private static final double WARM_UP = 2;

    private final List<CaseRun> runs;
    private final Monitor monitor;
    private final double totalWork;
    private final double workAtStart;
    private final long started = System.nanoTime();
    private long lastReport = started - REPORT_NANOSECONDS;

    Progress(List<CaseRun> runs, Monitor monitor) {
        this.runs = runs;
        this.monitor = monitor;
        totalWork = runs.stream().mapToDouble(run -> run.job().work()).sum();
        workAtStart = workDone();
    }

    /** Reports on the run with this index, unless the last report is still fresh. */
    void report(int index) {
        long now = System.nanoTime();
        if (now - lastReport < REPORT_NANOSECONDS) {
            return;
        }
        lastReport = now;
        CaseRun run = runs.get(index);
        Case problem = run.job().problem();
        double done = workDone();
        double seconds = (now - started) / 1e9;
        String message = problem
                + (runs.size() > 1 ? " (" + (index + 1) + " of " + runs.size() + ")" : "")
                + ": t = " + Words.rounded(run.time()) + " of " + Words.rounded(problem.endTime());
        if (seconds > WARM_UP && done > workAtStart) {
            message += ", about " + duration(seconds * (totalWork - done) / (done - workAtStart)) + " left";
        }
        monitor.progress(totalWork > 0 ? Math.min(1, done / totalWork) : 0, message);
    }

    private double workDone() {
        return runs.stream().mapToDouble(run -> run.job().workUpTo(run.time())).sum();
    }

    static String duration(double seconds) {
        if (seconds < 100) {
            return (long) Math.ceil(seconds) + " s";
        }
        long minutes = Math.round(seconds / 60);
        return minutes < 100 ? minutes + " min" : minutes / 60 + " h " + minutes % 60 + " min";
    }
}
