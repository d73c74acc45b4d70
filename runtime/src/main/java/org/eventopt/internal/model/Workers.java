package org.eventopt.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Runs numbered jobs on the calling thread and a few more, and leaves no thread behind. */
public final class Workers {
  /** One thread's part of a range. */
  public interface Part {
    void run(int thread, int from, int to);
  }

  private Workers() {}

  /** Splits the numbers below the count into one range for each thread, and runs those. */
  public static void share(int threads, int count, Part part) {
    run(
        threads,
        threads,
        () -> {},
        t -> part.run(t, (int) ((long) t * count / threads), (int) ((t + 1L) * count / threads)));
  }

  /**
   * Runs each job once. The first exception cancels the others and is rethrown. An interrupt of the
   * caller cancels them too, and its flag stays set.
   */
  public static void run(int threads, int jobs, Runnable cancel, IntConsumer job) {
    AtomicInteger next = new AtomicInteger();
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    Runnable work =
        () -> {
          try {
            for (int i; failure.get() == null && (i = next.getAndIncrement()) < jobs; ) {
              job.accept(i);
            }
          } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
            cancel.run();
          }
        };
    List<Thread> others = new ArrayList<>();
    for (int t = 1; t < Math.min(threads, jobs); t++) {
      Thread thread = new Thread(work, "eventopt-" + t);
      thread.setDaemon(true);
      thread.start();
      others.add(thread);
    }
    work.run();
    others.forEach(thread -> await(thread, cancel));
    Throwable thrown = failure.get();
    if (thrown instanceof Error error) {
      throw error;
    } else if (thrown != null) {
      throw (RuntimeException) thrown;
    }
  }

  /** Waits for a thread to end. An interrupt cancels its work, and the caller's flag stays set. */
  public static void await(Thread thread, Runnable cancel) {
    boolean interrupted = false;
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        interrupted = true;
        cancel.run();
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
