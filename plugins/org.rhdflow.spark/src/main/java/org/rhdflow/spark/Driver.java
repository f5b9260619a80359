package org.rhdflow.spark;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaFutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.deploy.SparkHadoopUtil;
import org.apache.spark.util.LongAccumulator;
import org.rhdflow.cli.job.Console;
import org.rhdflow.pipeline.integrate.Sweep;
import org.rhdflow.pipeline.message.BadInputException;
import org.rhdflow.pipeline.message.RunFailedException;

/** Hands the cases that are missing to Spark, and tells how they went. It never sees a field. */
final class Driver {
    /** The driver keeps two kilobytes for each task, so a longer sweep has several cases to a task. */
    private static final int USUAL_TASKS = 1000;

    /** A large cluster gets more tasks than that, so that its cores finish at about the same time. */
    private static final int TASKS_PER_CORE = 4;

    private static final long POLL_MILLISECONDS = 200;

    private final SparkConf conf;
    private final Console console;

    Driver(SparkConf conf, Console console) {
        this.conf = conf;
        this.console = console;
    }

    /** @throws RunFailedException if any case is still missing at the end */
    void run(Sweep sweep, Batch cases, String output, Format format) throws IOException {
        ResultFolder results =
                new ResultFolder(output, format, SparkHadoopUtil.get().newConfiguration(conf));
        results.prepareFor(cases.tickets(), console);
        Batch missing = new Batch(results.missingOf(cases.tickets()));
        if (missing.size() == 0) {
            console.info("every case is already in " + output);
            return;
        }
        List<Remark> remarks = submit(new CaseRunner(sweep, results), missing, cases.size());
        results.removeUnfinishedFiles();
        remarks.stream().filter(remark -> !remark.isFailure()).forEach(remark -> console.warn(remark.text()));
        int left = results.missingOf(cases.tickets()).size();
        if (left > 0) {
            Stream<String> failures = remarks.stream().filter(Remark::isFailure).map(Remark::text);
            String summary = "%s lacks %d of the %d cases; the same command runs only those"
                    .formatted(output, left, cases.size());
            throw new RunFailedException(
                    Stream.concat(failures, Stream.of(summary)).toList());
        }
        console.info("every case is now in " + output);
    }

    private List<Remark> submit(CaseRunner runner, Batch missing, int all) {
        try (JavaSparkContext spark = start()) {
            console.info("running %d of %d cases on Spark %s at %s"
                    .formatted(missing.size(), all, spark.version(), spark.master()));
            LongAccumulator done = spark.sc().longAccumulator("cases");
            List<Batch> tasks =
                    deal(missing.tickets(), Math.max(USUAL_TASKS, TASKS_PER_CORE * spark.defaultParallelism()));
            JavaFutureAction<List<Remark>> job = spark.parallelize(tasks, tasks.size())
                    .flatMap(task -> {
                        List<Remark> remarks = runner.run(task.tickets());
                        done.add(task.size());
                        return remarks.iterator();
                    })
                    .collectAsync();
            return await(
                    job,
                    () -> console.progress(
                            (double) done.sum() / missing.size(), done.sum() + " of " + missing.size() + " cases"));
        }
    }

    /** Spark starts tasks in their order, so the costliest cases come first and none of them is left for last. */
    static List<Batch> deal(List<Sweep.Ticket> tickets, int mostTasks) {
        List<Sweep.Ticket> sorted = tickets.stream()
                .sorted(Comparator.comparingDouble(Sweep.Ticket::work).reversed())
                .toList();
        int count = Math.min(sorted.size(), mostTasks);
        return IntStream.range(0, count)
                .mapToObj(task -> IntStream.iterate(task, k -> k < sorted.size(), k -> k + count)
                        .mapToObj(sorted::get)
                        .toList())
                .map(Batch::new)
                .toList();
    }

    private JavaSparkContext start() {
        try {
            return new JavaSparkContext(conf);
        } catch (IllegalStateException e) {
            throw new RunFailedException(
                    List.of("Spark did not start at " + conf.get("spark.master") + ": " + firstLine(e)));
        } catch (Exception e) {
            // Scala throws the checked SparkException without declaring it.
            if (e instanceof SparkException || e instanceof IllegalArgumentException) {
                throw new BadInputException("Spark refuses to start: " + firstLine(e), e);
            }
            throw e;
        }
    }

    private static List<Remark> await(JavaFutureAction<List<Remark>> job, Runnable meanwhile) {
        while (true) {
            try {
                return job.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException stillRunning) {
                meanwhile.run();
            } catch (ExecutionException e) {
                return List.of(
                        Remark.failure("Spark gave up: " + firstLine(Objects.requireNonNullElse(e.getCause(), e))));
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new CancellationException("cancelled");
            }
        }
    }

    private static String firstLine(Throwable failure) {
        return String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
    }
}
