package org.rhdflow.pipeline.integrate;

import java.util.List;
import org.rhdflow.solver.KernelPath;

/** Which of the solver's kernel paths runs a table of cases. Both give the same bits. */
final class KernelChoice {
    /** About half a second of {@link Job#workUpTo}. Below it, compiling the vector kernels costs more than it saves. */
    private static final double LEAST_VECTOR_WORK = 5e5;

    private KernelChoice() {}

    /** The fastest path for this much work. The property {@code rhdflow.vector}, true or false, overrides that. */
    static KernelPath forJobs(List<Job> jobs) {
        double work = jobs.stream().mapToDouble(Job::work).sum();
        boolean repays = work >= LEAST_VECTOR_WORK || Boolean.getBoolean("rhdflow.vector");
        return repays ? KernelPath.fastest() : KernelPath.PLAIN;
    }

    /** Why a path is not the fastest that the JVM has; empty if it is. */
    static String remark(KernelPath path) {
        return path == KernelPath.fastest() ? "" : " (too short a run to repay the start of the vector path)";
    }
}
