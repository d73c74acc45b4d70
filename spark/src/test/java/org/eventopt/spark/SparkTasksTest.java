package org.eventopt.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.apache.spark.ExecutorLostFailure;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.scheduler.SparkListenerTaskStart;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.eventopt.Distribution;
import org.eventopt.ModelException;
import org.eventopt.Results;
import org.eventopt.Samples;
import org.eventopt.Status;
import org.eventopt.TaskRunner;
import org.eventopt.Validation;
import org.eventopt.example.grid.GridModel;
import org.eventopt.example.grid.GridSolution;
import org.eventopt.example.grid.Ieee14;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(300)
class SparkTasksTest {
  private static final int FRESH = 200_000;

  private static Cluster cluster;
  private static SparkTasks spark;
  private static Path home;

  @BeforeAll
  static void start(@TempDir Path folder) throws IOException, InterruptedException {
    home = folder;
    cluster = new Cluster(folder);
    spark = SparkTasks.on(cluster.session());
  }

  @AfterAll
  static void stop() {
    if (cluster != null) {
      cluster.close();
    }
  }

  private static GridModel drawn() {
    return GridModel.of(Ieee14.grid())
        .demand(Ieee14.distribution())
        .count(200)
        .timeLimit(Duration.ofMinutes(1));
  }

  private static List<GridSolution> sweep(GridModel model) {
    return model
        .sweep()
        .seeds(1, 2, 3)
        .atleast(GridModel.GENERATOR_WITHIN_CAPACITY, 5, 4)
        .alphas(GridModel.SECURE, 0.9, 0.95, 0.99)
        .solve();
  }

  private static void assertSame(List<GridSolution> remote, List<GridSolution> local) {
    assertThat(remote)
        .hasSameSizeAs(local)
        .allMatch(solution -> solution.status() == Status.OPTIMAL);
    for (int i = 0; i < local.size(); i++) {
      assertThat(remote.get(i).objective()).isCloseTo(local.get(i).objective(), within(1e-3));
    }
  }

  /** Optimal designs need not be unique, so the local validation is of a copy of the same one. */
  private static Validation locally(GridSolution solution) {
    return SerializedValue.of(solution.validator(GridModel.SECURE)).open().fresh(FRESH);
  }

  @Test
  void tasksRunInTwoOtherProcesses() {
    TaskRunner.Task<Long> pid = () -> ProcessHandle.current().pid();
    assertThat(new HashSet<>(spark.run(Collections.nCopies(8, pid))))
        .hasSize(2)
        .doesNotContain(ProcessHandle.current().pid());
  }

  @Test
  void aSweepAndAValidationEqualTheLocalOnes() {
    List<GridSolution> solutions = sweep(spark.model(SparkTasksTest::drawn));
    assertSame(solutions, sweep(drawn()));
    Validation validation = solutions.get(0).validate(GridModel.SECURE, FRESH);
    assertThat(validation).isEqualTo(locally(solutions.get(0)));
    assertThat(validation.samples()).isEqualTo(FRESH);
  }

  @Test
  void replicationsEqualTheLocalOnes() {
    double remote =
        spark.model(SparkTasksTest::drawn).replicate(GridModel.SECURE, 6, 0.95, 2000).bound();
    assertThat(remote)
        .isCloseTo(drawn().replicate(GridModel.SECURE, 6, 0.95, 2000).bound(), within(1e-3));
  }

  @Test
  void aKilledExecutorChangesNothing() throws InterruptedException {
    List<GridSolution> solutions = despiteAKill(() -> sweep(spark.model(SparkTasksTest::drawn)));
    assertSame(solutions, sweep(drawn()));
    assertThat(despiteAKill(() -> solutions.get(0).validate(GridModel.SECURE, FRESH)))
        .isEqualTo(locally(solutions.get(0)));
  }

  /** Kills the executor that takes the job's third task, and makes sure that a task was lost. */
  private static <T> T despiteAKill(Supplier<T> job) throws InterruptedException {
    CountDownLatch lost = new CountDownLatch(1);
    AtomicBoolean killed = new AtomicBoolean();
    SparkListener killer =
        new SparkListener() {
          @Override
          public void onTaskStart(SparkListenerTaskStart start) {
            if (start.taskInfo().index() == 2 && !killed.getAndSet(true)) {
              cluster.kill(start.taskInfo().executorId());
            }
          }

          @Override
          public void onTaskEnd(SparkListenerTaskEnd end) {
            if (end.reason() instanceof ExecutorLostFailure) {
              lost.countDown();
            }
          }
        };
    cluster.session().sparkContext().addSparkListener(killer);
    try {
      T result = job.get();
      assertThat(lost.await(30, TimeUnit.SECONDS)).as("a task was lost").isTrue();
      return result;
    } finally {
      cluster.session().sparkContext().removeSparkListener(killer);
      cluster.awaitExecutors();
    }
  }

  @Test
  void samplesComeFromADatasetAndResultsGoToOne() {
    Path file = home.resolve("demand.csv");
    Ieee14.samples().writeCsv(file);
    Dataset<Row> data =
        cluster
            .session()
            .read()
            .option("header", true)
            .option("inferSchema", true)
            .csv(file.toString());
    Samples samples = Datasets.samples(data, data.columns());
    assertThat(samples).isEqualTo(Ieee14.samples());

    GridSolution solution = spark.model(() -> GridModel.of(Ieee14.grid()).demand(samples)).solve();
    Validation validation =
        Datasets.validate(
            solution.validator(GridModel.SECURE), data.repartition(3), data.columns());
    assertThat(validation.samples()).isEqualTo(1000);
    assertThat(validation.held()).isEqualTo(950);

    Row row =
        Datasets.of(cluster.session(), Results.of(List.of(solution)).with(solution, validation))
            .first();
    assertThat(row.<Double>getAs("objective")).isCloseTo(154.2916, within(1e-3));
    assertThat(row.<Double>getAs("validated(secure)")).isEqualTo(0.95);
    assertThat(row.<String>getAs("status")).isEqualTo("OPTIMAL");
  }

  @Test
  void anInterruptReachesTheRunningTasks() throws InterruptedException {
    String begun = home.resolve("begun").toString();
    String stopped = home.resolve("stopped").toString();
    TaskRunner.Task<Boolean> waiting =
        () -> {
          boolean interrupted = false;
          try {
            boolean unused = new File(begun).mkdir();
            Thread.sleep(120_000);
          } catch (InterruptedException e) {
            interrupted = new File(stopped).mkdir();
          }
          return interrupted;
        };
    AtomicBoolean restored = new AtomicBoolean();
    Thread caller =
        new Thread(
            () -> {
              assertThatThrownBy(() -> spark.run(List.of(waiting)))
                  .hasMessageContaining("interrupted");
              restored.set(
                  cluster.session().sparkContext().getLocalProperty("spark.job.interruptOnCancel")
                      == null);
            });
    caller.start();
    awaitFile(begun);
    caller.interrupt();
    caller.join();
    awaitFile(stopped);
    assertThat(restored).isTrue();
  }

  private static void awaitFile(String name) throws InterruptedException {
    for (int i = 0; i < 600 && !new File(name).exists(); i++) {
      Thread.sleep(100);
    }
    assertThat(new File(name)).exists();
  }

  @Test
  void aStartAndTheObjectiveTravelWithTheTasks() {
    GridModel model = spark.model(SparkTasksTest::drawn);
    GridSolution best = model.solve();
    assertThat(model.startFrom(best).timeLimit(Duration.ZERO).solve().objective())
        .isCloseTo(best.objective(), within(1e-6));
    assertThat(best.validator(GridModel.SECURE).withObjective().fresh(10_000).meanObjective())
        .isCloseTo(best.objective(), within(1e-6));
  }

  @Test
  void faultsComeBackWithTheirCause() {
    assertThatThrownBy(
            () ->
                spark
                    .model(() -> GridModel.of(Ieee14.grid()).demand(Distribution.uniform(0, 1)))
                    .solve())
        .isInstanceOf(ModelException.class)
        .hasMessageContaining("has 1 columns");
    GridModel captured = drawn();
    assertThatThrownBy(() -> spark.model(() -> captured).solve())
        .isInstanceOf(ModelException.class)
        .hasMessageContaining("not serializable: org.eventopt.example.grid.GridModel");
    Dataset<Row> text = cluster.session().sql("select 'a' as word, cast(null as double) as gap");
    assertThatThrownBy(() -> Datasets.samples(text, "word"))
        .hasMessageContaining("no numeric column 'word'");
    assertThatThrownBy(() -> Datasets.samples(text, "gap"))
        .hasMessageContaining("'gap' holds null");
  }
}
