package org.rhdflow.solver.stepping;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Shares numbered tasks between the calling thread and some others. Unlike an executor, it allocates nothing. */
final class Workers implements AutoCloseable {
    /** One task. Worker 0 is the calling thread. */
    @FunctionalInterface
    interface Job {
        void run(int worker, int task);
    }

    private final List<Thread> threads = new ArrayList<>();
    private final AtomicInteger nextTask = new AtomicInteger();
    private volatile BooleanSupplier cancelled = () -> false;

    // Guarded by this.
    private Job job = (worker, task) -> {};
    private int tasks;
    private int batch;
    private long round;
    private int busy;
    private boolean closed;
    private @Nullable Throwable failure;

    Workers(int count) {
        for (int worker = 1; worker < count; worker++) {
            int number = worker;
            Thread thread = new Thread(() -> serve(number), "rhd-flow-worker-" + worker);
            thread.setDaemon(true);
            threads.add(thread);
            thread.start();
        }
    }

    int count() {
        return threads.size() + 1;
    }

    void cancelWhen(BooleanSupplier condition) {
        cancelled = condition;
    }

    /**
     * Runs all tasks, handed out in batches, and waits for them.
     *
     * @throws CancellationException if cancelled, after the running batches have ended
     */
    void run(Job newJob, int taskCount, int batchSize) {
        synchronized (this) {
            job = newJob;
            tasks = taskCount;
            batch = batchSize;
            nextTask.set(0);
            if (!threads.isEmpty() && taskCount > batchSize) {
                busy = threads.size();
                round++;
                notifyAll();
            }
        }
        work(0);
        Throwable thrown = awaitOthers();
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
    }

    @Override
    public void close() {
        synchronized (this) {
            closed = true;
            notifyAll();
        }
        boolean interrupted = Thread.interrupted();
        for (Thread thread : threads) {
            while (thread.isAlive()) {
                try {
                    thread.join();
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
        }
        threads.clear();
        restoreInterrupt(interrupted);
    }

    private void serve(int worker) {
        for (long seen = 0; awaitRound(seen); seen++) {
            work(worker);
            synchronized (this) {
                busy--;
                notifyAll();
            }
        }
    }

    private void work(int worker) {
        try {
            for (int first = nextTask.getAndAdd(batch); first < tasks; first = nextTask.getAndAdd(batch)) {
                if (cancelled.getAsBoolean()) {
                    throw new CancellationException("The run was cancelled");
                }
                for (int task = first; task < Math.min(tasks, first + batch); task++) {
                    job.run(worker, task);
                }
            }
        } catch (RuntimeException | Error e) {
            nextTask.set(tasks);
            synchronized (this) {
                failure = e;
            }
        }
    }

    private synchronized boolean awaitRound(long seen) {
        while (round == seen && !closed) {
            pause();
        }
        return round != seen;
    }

    private synchronized @Nullable Throwable awaitOthers() {
        boolean interrupted = false;
        while (busy > 0) {
            interrupted |= pause();
        }
        restoreInterrupt(interrupted);
        Throwable thrown = failure;
        failure = null;
        return thrown;
    }

    /** Returns whether the wait was interrupted. The others write to shared arrays, so it must be resumed. */
    @SuppressWarnings("WaitNotInLoop") // Both callers loop.
    private synchronized boolean pause() {
        try {
            wait();
            return false;
        } catch (InterruptedException e) {
            return true;
        }
    }

    private static void restoreInterrupt(boolean interrupted) {
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
