package org.eventopt.gallery.benchmark;

import java.util.List;
import java.util.Locale;
import org.eventopt.Method;

/**
 * The speed benchmark. Its arguments name the parts to run, and none means all. The baseline is
 * one-sided big-M on the same SCIP. It exits with 1 if a target is missed.
 */
public final class Speed {
  private static final List<String> PARTS =
      List.of(
          "joint",
          "scale",
          "families",
          "rows",
          "threads",
          "auto",
          "plain",
          "priced",
          "hard",
          "nlp",
          "local",
          "domains");

  /** No run of the method under test may take longer, in seconds. */
  static final double LIMIT = 600;

  /** The example's options for the paper's 360 points. */
  static final String STUDY = "--min-generators 2,3,4,5 --min-lines 15,16,17,18,19,20";

  private static final int JOINT_FACTOR = 300;
  private static final int FAMILY_FACTOR = 30;

  private final Scoreboard board = new Scoreboard();

  private Speed() {}

  public static void main(String[] args) {
    List<String> parts = args.length == 0 ? PARTS : List.of(args);
    if (!PARTS.containsAll(parts)) {
      System.err.println("The parts are " + PARTS + ".");
      System.exit(2);
    }
    Speed speed = new Speed();
    for (String part : parts) {
      switch (part) {
        case "joint" -> speed.joint();
        case "scale" -> speed.scale();
        case "families" -> speed.families();
        case "rows" -> WarmRuns.rows(speed.board);
        case "threads" -> {
          WarmRuns.threads(speed.board);
          LargeGrid.threads(speed.board);
        }
        case "nlp" -> LocalSolvers.compare(speed.board);
        case "local" -> Approximations.compare(speed.board);
        case "domains" -> OverDomains.compare(speed.board);
        case "plain" -> TimeLimited.plain(speed.board);
        case "priced" -> speed.priced();
        case "hard" -> TimeLimited.hard(speed.board);
        default -> WarmRuns.auto(speed.board);
      }
    }
    System.exit(speed.board.allMet() ? 0 : 1);
  }

  private void joint() {
    Launch baseline = jointPoint("0.9");
    jointPoint("0.95");
    Launch study = Launch.median(() -> Launch.grid(STUDY, LIMIT));
    board.add(
        "all 360 points, proved optimal",
        "below big-M's one point at 0.9",
        study.optimal() && study.seconds() < baseline.seconds(),
        "%.1f s",
        study.seconds());
  }

  /** Returns the baseline's run. */
  private Launch jointPoint(String alpha) {
    Launch ours = Launch.median(() -> Launch.grid("--alpha " + alpha, LIMIT));
    Launch baseline =
        Launch.grid("--alpha " + alpha + " --method big-m", JOINT_FACTOR * ours.seconds());
    board.addRatio("joint event, 1,000 samples, alpha " + alpha, JOINT_FACTOR, ours, baseline);
    return baseline;
  }

  private void scale() {
    Launch last = drawn(1_000, "0.9");
    for (int count = 10_000; count <= 100_000; count *= 10) {
      Launch next = drawn(count, Double.toString((count - 100.0) / count));
      double ratio = next.seconds() / last.seconds();
      board.add(
          String.format(Locale.ROOT, "100 may fail, %,d to %,d samples", count / 10, count),
          "at most 12x",
          last.optimal() && next.optimal() && ratio <= 12,
          "%.2f s to %.2f s: %.1fx",
          last.seconds(),
          next.seconds(),
          ratio);
      last = next;
    }
    Launch exact = drawn(10_000, "0.95");
    board.add(
        "10,000 samples, alpha 0.95", "proved optimal", exact.optimal(), "%.2f s", exact.seconds());
    Launch large = drawn(100_000, "0.95 --gap 0.02");
    double gap = 1 - large.value("bound") / large.value("objective");
    double ratio = large.seconds() / exact.seconds();
    board.add(
        "100,000 samples, alpha 0.95",
        "gap 2% in at most 10x that",
        gap <= 0.02 && ratio <= 10,
        "gap %.1f%% in %.2f s: %.1fx",
        100 * gap,
        large.seconds(),
        ratio);
    million();
  }

  private void million() {
    Launch fewer = drawn(100_000, "0.95 --gap 0.01");
    Launch million = drawn(1_000_000, "0.95 --gap 0.01");
    double ratio = million.seconds() / fewer.seconds();
    board.add(
        "gap 1% at alpha 0.95, 100,000 to 1,000,000 samples",
        "at most 12x",
        fewer.optimal() && million.optimal() && ratio <= 12,
        "%.2f s to %.2f s: %.1fx",
        fewer.seconds(),
        million.seconds(),
        ratio);
  }

  private static Launch drawn(int count, String alpha) {
    return Launch.median(
        () -> Launch.grid("--draw " + count + " --seed 42 --alpha " + alpha, LIMIT));
  }

  private void priced() {
    Launch few = Launch.median(() -> priced(2_000, Method.AUTO, LIMIT));
    Launch ours = Launch.median(() -> priced(20_000, Method.AUTO, LIMIT));
    Launch baseline = priced(20_000, Method.BIG_M, FAMILY_FACTOR * ours.seconds());
    board.addRatio(
        "resources with a price on shortfall, 20,000 samples", FAMILY_FACTOR, ours, baseline);
    double ratio = ours.seconds() / few.seconds();
    board.add(
        "the same from 2,000 to 20,000 samples",
        "at most 12x",
        few.optimal() && ours.optimal() && ratio <= 12,
        "%.2f s to %.2f s: %.1fx",
        few.seconds(),
        ours.seconds(),
        ratio);
  }

  private static Launch priced(int count, Method method, double limit) {
    return Launch.family(Family.PRICED_RESOURCES, method, limit, count);
  }

  private void families() {
    for (Family family : List.of(Family.TRANSPORTATION, Family.RESOURCE_PLANNING)) {
      Launch ours = Launch.median(() -> Launch.family(family, Method.AUTO, LIMIT));
      Launch baseline = Launch.family(family, Method.BIG_M, FAMILY_FACTOR * ours.seconds());
      board.addRatio(WarmRuns.title(family) + ", 1,000 samples", FAMILY_FACTOR, ours, baseline);
    }
  }
}
