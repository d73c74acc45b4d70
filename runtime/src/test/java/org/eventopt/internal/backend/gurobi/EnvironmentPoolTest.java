package org.eventopt.internal.backend.gurobi;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

final class EnvironmentPoolTest {
  private final AtomicInteger started = new AtomicInteger();
  private final List<Integer> disposed = new ArrayList<>();
  private final Deque<Runnable> timers = new ArrayDeque<>();
  private final EnvironmentPool<Integer> pool =
      new EnvironmentPool<>(started::incrementAndGet, disposed::add, timers::add);

  private void onAnotherThread(Runnable work) throws InterruptedException {
    Thread thread = new Thread(work);
    thread.start();
    thread.join();
  }

  @Test
  void oneThreadHasOneHoweverManyModelsAreOpen() {
    List<EnvironmentPool.Lease<Integer>> open =
        IntStream.range(0, 60).mapToObj(i -> pool.acquire()).toList();
    open.forEach(pool::release);
    pool.release(pool.acquire());
    assertThat(started).hasValue(1);
  }

  @Test
  void threadsThatWorkAtOnceHaveOneEachAndLaterThreadsInheritThem() throws InterruptedException {
    EnvironmentPool.Lease<Integer> mine = pool.acquire();
    List<Integer> theirs = new ArrayList<>();
    for (int i = 0; i < 20; i++) {
      // Every other thread leaves its model open, as a sample's LP is left for the next pass.
      boolean closes = i % 2 == 0;
      onAnotherThread(
          () -> {
            EnvironmentPool.Lease<Integer> lease = pool.acquire();
            theirs.add(lease.environment());
            if (closes) {
              pool.release(lease);
            }
          });
    }
    assertThat(mine.environment()).isEqualTo(1);
    assertThat(theirs).hasSize(20).containsOnly(2);
  }

  @Test
  void anEnvironmentIsGivenBackOnlyAfterAWholeIdleSpell() throws InterruptedException {
    EnvironmentPool.Lease<Integer> busy = pool.acquire();
    onAnotherThread(() -> pool.release(pool.acquire()));
    onAnotherThread(() -> pool.release(pool.acquire()));
    timers.remove().run();
    assertThat(disposed).isEmpty();
    timers.remove().run();
    assertThat(disposed).containsExactly(2);
    pool.release(busy);
    timers.remove().run();
    assertThat(disposed).containsExactly(2, 1);
    assertThat(timers).isEmpty();
  }
}
