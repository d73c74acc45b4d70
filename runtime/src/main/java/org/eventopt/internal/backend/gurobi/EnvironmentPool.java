package org.eventopt.internal.backend.gurobi;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Keeps one environment for each thread that solves, since each takes time to start and holds a
 * licence token. An environment without open models goes to whichever thread asks next, and is
 * disposed of once all have been idle for a while.
 *
 * <p>An open model may move to another thread, so whoever calls one holds the lock of its {@link
 * Lease}.
 *
 * @param <E> the environment
 */
final class EnvironmentPool<E> {
  /** An environment, with the thread that last opened a model in it and the number of those. */
  static final class Lease<E> {
    private final E environment;
    private Thread owner = Thread.currentThread();
    private int models;

    private Lease(E environment) {
      this.environment = environment;
    }

    E environment() {
      return environment;
    }
  }

  private final Supplier<E> start;
  private final Consumer<E> dispose;
  private final Executor later;
  private final List<Lease<E>> leases = new ArrayList<>();
  private long releases;
  private boolean sweeping;

  /** The executor runs a task after the time for which environments may stay idle. */
  EnvironmentPool(Supplier<E> start, Consumer<E> dispose, Executor later) {
    this.start = start;
    this.dispose = dispose;
    this.later = later;
  }

  /** The environment for one more model of this thread. */
  synchronized Lease<E> acquire() {
    Thread thread = Thread.currentThread();
    Lease<E> lease =
        leases.stream()
            .filter(its -> its.owner.equals(thread))
            .findFirst()
            .or(() -> leases.stream().filter(its -> its.models == 0).findFirst())
            .or(() -> leases.stream().filter(its -> !its.owner.isAlive()).findFirst())
            .orElse(null);
    if (lease == null) {
      lease = new Lease<>(start.get());
      leases.add(lease);
    }
    lease.owner = thread;
    lease.models++;
    return lease;
  }

  synchronized void release(Lease<E> lease) {
    lease.models--;
    releases++;
    if (!sweeping) {
      sweepLater();
    }
  }

  /** Disposes of the environments that have no open model. */
  synchronized void disposeIdle() {
    List<Lease<E>> idle = leases.stream().filter(lease -> lease.models == 0).toList();
    leases.removeAll(idle);
    idle.forEach(lease -> dispose.accept(lease.environment));
  }

  private void sweepLater() {
    sweeping = true;
    long before = releases;
    later.execute(() -> sweep(before));
  }

  private synchronized void sweep(long before) {
    sweeping = false;
    if (releases == before) {
      disposeIdle();
    } else {
      sweepLater();
    }
  }
}
