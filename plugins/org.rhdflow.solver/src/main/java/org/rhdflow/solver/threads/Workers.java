package org.rhdflow.solver.threads;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Shares numbered tasks between the calling thread and some others. Unlike an executor, it allocates nothing. */
@SuppressWarnings("ThreadPriorityCheck") // Yielding only saves time; no result rests on it.
public final class Workers implements Crew, AutoCloseable {
    /**
     * Waking a sleeping thread can take longer than most waits within a step, so a thread first spins this long. It
     * yields meanwhile, since the JVM's compilers may want its core.
     */
    private static final long SPIN_NANOS = 1_000_000;

    private final List<Thread> threads = new ArrayList<>();
    private final AtomicInteger round = new AtomicInteger();
    private final AtomicInteger busy = new AtomicInteger();
    private final AtomicInteger nextTask = new AtomicInteger();
    private volatile BooleanSupplier cancelled = () -> false;

    // Written under this object's lock.
    private Job job = (worker, task) -> {};
    private int tasks;
    private int batch;

    private boolean isJoinable;
    private boolean closed;
    private @Nullable Throwable failure;

    public Workers(int count) {
        for (int worker = 1; worker < count; worker++) {
            int number = worker;
            Thread thread = new Thread(() -> serve(number), "rhd-flow-worker-" + worker);
            thread.setDaemon(true);
            threads.add(thread);
            thread.start();
        }
    }

    public int count() {
        return threads.size() + 1;
    }

    @Override
    public int caller() {
        return 0;
    }

    public void cancelWhen(BooleanSupplier condition) {
        cancelled = condition;
    }

    /** Does some short work that a pending cancellation must not break off. */
    public <T> T ignoringCancellation(Supplier<T> work) {
        BooleanSupplier condition = cancelled;
        cancelled = () -> false;
        try {
            return work.get();
        } finally {
            cancelled = condition;
        }
    }

    /**
     * Runs all tasks, handed out in batches, and waits for them.
     *
     * @throws CancellationException if cancelled, after the running batches have ended
     */
    @Override
    public void run(Job newJob, int taskCount, int batchSize) {
        synchronized (this) {
            job = newJob;
            tasks = taskCount;
            batch = batchSize;
            nextTask.set(0);
            if (!threads.isEmpty() && taskCount > batchSize) {
                isJoinable = true;
                round.incrementAndGet();
                notifyAll();
            }
        }
        work(0);
        synchronized (this) {
            isJoinable = false;
        }
        for (long end = System.nanoTime() + SPIN_NANOS; busy.get() > 0 && System.nanoTime() < end; ) {
            Thread.yield();
        }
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
        int seen = 0;
        while (joinRoundAfter(seen)) {
            seen = round.get();
            work(worker);
            synchronized (this) {
                busy.decrementAndGet();
                notifyAll();
            }
            for (long end = System.nanoTime() + SPIN_NANOS; round.get() == seen && System.nanoTime() < end; ) {
                Thread.yield();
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

    /** Returns false once closed. A round waits only for threads that joined it, since others may have no core. */
    private synchronized boolean joinRoundAfter(int seen) {
        while (!closed && (!isJoinable || round.get() == seen)) {
            pause();
        }
        if (!closed) {
            busy.incrementAndGet();
        }
        return !closed;
    }

    private synchronized @Nullable Throwable awaitOthers() {
        boolean interrupted = false;
        while (busy.get() > 0) {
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
