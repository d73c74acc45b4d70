package shapes;

import org.eventopt.annotations.*;

@Model
class Rounded {
  static final int BOX = 3;
  final long wide = -4;
  final double none = Double.POSITIVE_INFINITY;
  @Variable(min = -4, max = 4) double x;
  @Variable(min = -7, max = 7) int n;
  @Variable(min = -9, max = 9) long big;
  @Variable(min = -2, max = 2) long[] longs = new long[2];
  @InfiniteParam @Sampled int[][] xi = {new int[2], new int[1]};

  @Constraint boolean floor() { return Math.floor(x) >= n / 2.0; }
  @Constraint boolean ceil() { return (int) Math.ceil(x / 2) == n % 2; }
  @Constraint boolean round() { return Math.round(x) <= longs[0] && (int) Math.round(-x) != 2; }
  @Constraint boolean roundedInt() { return Math.round(n) + Math.round(n / 2.0) > 1; }
  @Constraint boolean quotient() { return n / BOX == big / wide; }
  @Constraint boolean remainder() { return n % BOX + big % wide < 0; }
  @Constraint boolean floored() { return Math.floorDiv(n, -BOX) + Math.floorMod(big, wide) >= Math.floorMod(n, BOX) - 2; }
  @Constraint boolean compound() { int k = n; k /= 2; long m = big; m %= 5; return k + m > 0; }
  @Constraint boolean boxes() { return (n + BOX - 1) / BOX >= xi[0][1] - 2; }
  @Constraint boolean nested() { return Math.max(n, big) / 2 % 2 == Math.floor(Math.abs(x) / 2); }
  @Constraint boolean byOne() { return n / 1 - n / -1 + n % 1 > 0; }
  @Constraint boolean wholeData() { return x <= xi[1][0] / 2 + xi[0][0] % 3 - xi[0].length; }
  @Constraint boolean rows() { int sum = 0; for (int[] row : xi) for (int v : row) sum += v; return big + 6 >= sum; }
  @Constraint boolean unlimited() { return x <= none && -none < x && x <= Double.POSITIVE_INFINITY && n > 0; }
  @Constraint boolean neverAbove() { return (x > none ? x - none : 0) + Math.max(0, x - none) + Math.min(x, none) > 0 || x >= none; }
  @Minimize long cost() { return big / 2 + Math.round(x) * 3 + longs[1] % 2; }
}
