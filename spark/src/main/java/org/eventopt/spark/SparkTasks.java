package org.eventopt.spark;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaFutureAction;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.eventopt.SolverException;
import org.eventopt.TaskRunner;

/**
 * Runs EventOpt's tasks on a Spark cluster, each as one partition of a job. Spark runs a task again
 * if its executor is lost. An interrupt cancels the job and its running tasks, and throws with the
 * thread's flag set.
 */
public final class SparkTasks implements TaskRunner {
  private static final String INTERRUPT_ON_CANCEL = "spark.job.interruptOnCancel";

  private final JavaSparkContext context;

  private SparkTasks(JavaSparkContext context) {
    this.context = context;
  }

  /** A runner on the session's cluster. The session stays the caller's to stop. */
  public static SparkTasks on(SparkSession session) {
    return new SparkTasks(JavaSparkContext.fromSparkContext(session.sparkContext()));
  }

  @Override
  public <R> List<R> run(List<Task<R>> tasks) {
    if (tasks.isEmpty()) {
      return List.of();
    }
    List<SerializedValue<Task<R>>> serialized = tasks.stream().map(SerializedValue::of).toList();
    return collect(
        context
            .parallelize(serialized, serialized.size())
            .map(task -> SerializedValue.attempt(() -> task.open().call())));
  }

  @Override
  public int parallelism() {
    return context.defaultParallelism();
  }

  /** Runs a job, waits for its results, and throws what its first failed task threw. */
  static <R> List<R> collect(JavaRDD<SerializedValue<R>> results) {
    JavaFutureAction<List<SerializedValue<R>>> job = submit(results);
    try {
      return job.get().stream().map(SerializedValue::open).toList();
    } catch (InterruptedException e) {
      job.cancel(true);
      Thread.currentThread().interrupt();
      throw new SolverException(
          "The Spark job was interrupted.\nRun it again, with a time limit if it takes too long.",
          e);
    } catch (ExecutionException e) {
      throw new SolverException(
          "The Spark job failed: "
              + Objects.toString(e.getMessage(), "").lines().findFirst().orElse("")
              + "\nSee the executors' logs, and check that the application's jar holds EventOpt and the model.",
          e);
    }
  }

  /**
   * Unless the job has this property, cancelling it leaves its running tasks to finish. The
   * caller's own jobs keep theirs.
   */
  private static <T> JavaFutureAction<List<T>> submit(JavaRDD<T> results) {
    SparkContext context = results.context();
    String before = context.getLocalProperty(INTERRUPT_ON_CANCEL);
    context.setLocalProperty(INTERRUPT_ON_CANCEL, "true");
    try {
      return results.collectAsync();
    } finally {
      context.setLocalProperty(INTERRUPT_ON_CANCEL, before);
    }
  }
}
