package shapes;

import java.util.*;
import java.util.stream.*;
import org.eventopt.annotations.*;

@Model
class Records {
  enum Shift { EARLY, LATE, NIGHT }

  static class Job {
    @Label final String name;
    final int hours;
    @Variable Shift shift;
    @Variable boolean accepted;
    @Variable(min = -1, max = 2) double extra;

    Job(String name, int hours) { this.name = name; this.hours = hours; }

    String name() { return name; }
  }

  record Cost(double fixed, double running) {
    static final Cost NONE = new Cost(0, 0);

    double total() { return fixed + running; }

    Cost plus(Cost other) { return new Cost(fixed + other.fixed, running + other.running()); }
  }

  record Work(Job job, String name, int index, double amount, boolean urgent) {}

  record Bill(Cost cost, double[] parts) {}

  record Offer(Cost cost, int limit) {}

  record Level(double value) {
    @Override public double value() { return 2 * value; }
  }

  record Both<A, B>(A first, B second) {}

  final List<Job> jobs = List.of(new Job("a", 2), new Job("b", 3), new Job("c", 1));
  final double[] price = {1, -2, 0.5};
  final Cost standard = new Cost(1, 0.5);
  @Variable(min = -2, max = 2) double x;
  @Variable boolean big;

  Cost cost(Job job) { return new Cost(job.accepted ? 1 : 0, job.extra * job.hours); }

  Stream<Work> work() { return IntStream.range(0, 3).mapToObj(i -> new Work(jobs.get(i), jobs.get(i).name, i, jobs.get(i).extra, x > i)); }

  Map<Shift, Double> hours() { return jobs.stream().collect(Collectors.groupingBy(j -> j.shift, Collectors.summingDouble(j -> j.hours + j.extra))); }

  @Constraint boolean direct() { return new Cost(x, 1).fixed() > 0; }
  @Constraint boolean method() { return cost(jobs.get(0)).plus(standard).total() > 2; }
  @Constraint boolean reduced() { return jobs.stream().map(this::cost).reduce(Cost.NONE, Cost::plus).total() > 4; }
  @Constraint boolean looped() { Cost sum = Cost.NONE; for (Job j : jobs) if (j.accepted) sum = sum.plus(cost(j)); return sum.running() > sum.fixed(); }
  @Constraint boolean listed() { List<Cost> all = new ArrayList<>(); for (Job j : jobs) all.add(cost(j)); return all.get(1).total() > all.get(2).total(); }
  @Constraint boolean dataStaysData() { return work().filter(Work::urgent).mapToDouble(w -> price[w.index()] * w.amount() + w.job().hours / 2).sum() > 0.5; }
  @Constraint boolean nested() { Bill b = new Bill(cost(jobs.get(1)), new double[] {x, 1}); return b.cost().total() + b.parts()[0] > b.parts().length; }
  @Constraint boolean chosen() { Offer o = big ? new Offer(new Cost(x, 2), 1) : new Offer(standard, 2); return o.cost().total() > o.limit(); }
  @Constraint boolean ownAccessor() { return new Level(x).value() > 1; }
  @Constraint boolean generic() { Both<Job, Double> both = new Both<>(jobs.get(0), x); return both.second() > both.first().extra; }

  @Constraint boolean mapped() { Map<String, Double> m = jobs.stream().collect(Collectors.toMap(Job::name, j -> j.extra * 2)); return m.get("b") > m.get("a"); }
  @Constraint boolean byItself() { var m = jobs.stream().collect(Collectors.toMap(java.util.function.Function.identity(), j -> j.accepted)); return m.get(jobs.get(1)) && m.size() == 3; }
  @Constraint boolean merged() { Map<Integer, Double> m = jobs.stream().collect(Collectors.toMap(j -> j.hours % 2, j -> j.extra, Double::sum, TreeMap::new)); return m.values().stream().findFirst().get() < m.get(1); }
  @Constraint boolean ofRecords() { return work().collect(Collectors.toMap(Work::name, Work::amount)).get("c") > 0; }
  @Constraint boolean toRecords() { return jobs.stream().collect(Collectors.toMap(Job::name, this::cost)).get("c").total() > 1; }
  @Constraint boolean groupsOfData() { return work().collect(Collectors.groupingBy(Work::name, Collectors.summingDouble(Work::amount))).get("a") > 0; }

  @Constraint boolean indexed() { double[] load = new double[3]; for (Job j : jobs) load[j.shift.ordinal()] += j.hours + j.extra; return load[0] > load[2]; }
  @Constraint boolean counted() { int[][] n = new int[2][3]; for (Job j : jobs) if (j.accepted) n[j.hours % 2][j.shift.ordinal()]++; return n[1][1] > 0; }
  @Constraint boolean twice() { double[][] t = new double[3][3]; t[jobs.get(0).shift.ordinal()][jobs.get(1).shift.ordinal()] -= x; t[jobs.get(2).shift.ordinal()][0] = 1; return t[0][0] + t[1][2] > 0; }
  @Constraint boolean grouped() { return hours().getOrDefault(Shift.LATE, 0.0) > 2; }
  @Constraint boolean otherDefault() { return hours().getOrDefault(Shift.LATE, 5.0) > 4; }
  @Constraint boolean onlyThosePresent() { return hours().values().stream().allMatch(h -> h >= 2); }
  @Constraint boolean entries() { for (Map.Entry<Shift, Double> e : hours().entrySet()) if (e.getValue() < e.getKey().ordinal() + 1) return false; return true; }
  @Constraint boolean keys() { Map<Shift, Double> m = hours(); return m.keySet().stream().mapToDouble(s -> m.get(s) * price[s.ordinal()]).sum() > 0; }
  @Constraint boolean each() { double[] sum = {0}; hours().forEach((s, h) -> sum[0] += h * s.ordinal()); return sum[0] > 6; }
  @Constraint boolean largest() { return hours().values().stream().mapToDouble(h -> h).min().orElse(0) > 2; }
  @Constraint boolean size() { return hours().size() == 2 && hours().containsKey(Shift.NIGHT); }
  @Constraint boolean filtered() { var m = jobs.stream().filter(j -> j.accepted).collect(Collectors.groupingBy(j -> j.shift, () -> new EnumMap<>(Shift.class), Collectors.counting())); return m.isEmpty() || m.getOrDefault(Shift.EARLY, 0L) > 1; }
}
