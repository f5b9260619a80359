package org.rhdflow.solver.threads;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WorkersTest {
    private static final int TASKS = 12;

    @Test
    void eachTaskHasRunOnceWhenARoundEndsWhicheverThreadsJoinIt() {
        try (Workers workers = new Workers(8)) {
            for (int round = 0; round < 2000; round++) {
                AtomicIntegerArray runs = new AtomicIntegerArray(TASKS);
                // The short rounds end before most threads wake. In the long ones, the others finish after the caller.
                long nanos = round % 10 == 0 ? 100_000 : 0;

                workers.run(
                        (worker, task) -> {
                            LockSupport.parkNanos(worker == workers.caller() ? nanos : 5 * nanos);
                            runs.incrementAndGet(task);
                        },
                        TASKS,
                        1);

                assertThat(IntStream.range(0, TASKS).map(runs::get)).containsOnly(1);
            }
        }
    }
}
