package org.eventopt.internal.nlp;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eventopt.internal.program.Label;
import org.eventopt.internal.program.Program;
import org.eventopt.internal.program.Row;

/**
 * A test problem with its usual start and its published optimum. HS stands for Hock and
 * Schittkowski, <i>Test Examples for Nonlinear Programming Codes</i> (1981).
 *
 * @param rows a row on one variable alone is a bound, and "all in a b" bounds every variable
 */
record ClassicalProblem(
    String name, String objective, List<Double> start, double optimum, List<String> rows) {
  static final double INFEASIBLE = Double.POSITIVE_INFINITY;

  static final List<ClassicalProblem> ALL =
      List.of(
          of("HS 1", "100*(x2-x1^2)^2 + (1-x1)^2", at(-2, 1), 0, "x2 >= -1.5"),
          of("HS 3", "x2 + 1e-5*(x2-x1)^2", at(10, 1), 0, "x2 >= 0"),
          of("HS 4", "(x1+1)^3/3 + x2", at(1.125, 0.125), 8.0 / 3, "x1 >= 1", "x2 >= 0"),
          of(
              "HS 5",
              "sin(x1+x2) + (x1-x2)^2 - 1.5*x1 + 2.5*x2 + 1",
              at(0, 0),
              -Math.sqrt(3) / 2 - Math.PI / 3,
              "x1 >= -1.5",
              "x1 <= 4",
              "x2 >= -3",
              "x2 <= 3"),
          of("HS 6", "(1-x1)^2", at(-1.2, 1), 0, "10*(x2-x1^2) = 0"),
          of("HS 7", "log(1+x1^2) - x2", at(2, 2), -Math.sqrt(3), "(1+x1^2)^2 + x2^2 = 4"),
          of("HS 8, which has no freedom", "-1", at(2, 1), -1, "x1^2 + x2^2 = 25", "x1*x2 = 9"),
          of("HS 9", "sin(pi*x1/12) * cos(pi*x2/16)", at(0, 0), -0.5, "4*x1 = 3*x2"),
          of("HS 10", "x1 - x2", at(-10, 10), -1, "-3*x1^2 + 2*x1*x2 - x2^2 + 1 >= 0"),
          of("HS 11", "(x1-5)^2 + x2^2 - 25", at(4.9, 0.1), -8.498464223, "x2 >= x1^2"),
          of(
              "HS 12",
              "0.5*x1^2 + x2^2 - x1*x2 - 7*x1 - 7*x2",
              at(0, 0),
              -30,
              "4*x1^2 + x2^2 <= 25"),
          of(
              "HS 13, whose optimum has no multipliers",
              "(x1-2)^2 + x2^2",
              at(-2, -2),
              1,
              "(1-x1)^3 >= x2",
              "x1 >= 0",
              "x2 >= 0"),
          of(
              "HS 14",
              "(x1-2)^2 + (x2-1)^2",
              at(2, 2),
              9 - 2.875 * Math.sqrt(7),
              "x1^2/4 + x2^2 <= 1",
              "x1 - 2*x2 = -1"),
          of(
              "HS 15",
              "100*(x2-x1^2)^2 + (1-x1)^2",
              at(-2, 1),
              306.5,
              "x1*x2 >= 1",
              "x1 + x2^2 >= 0",
              "x1 <= 0.5"),
          of(
              "HS 18",
              "0.01*x1^2 + x2^2",
              at(2, 2),
              5,
              "x1*x2 >= 25",
              "x1^2 + x2^2 >= 25",
              "x1 >= 2",
              "x1 <= 50",
              "x2 >= 0",
              "x2 <= 50"),
          of(
              "HS 19",
              "(x1-10)^3 + (x2-20)^3",
              at(20.1, 5.84),
              -6961.81381,
              "(x1-5)^2 + (x2-5)^2 >= 100",
              "(x2-5)^2 + (x1-6)^2 <= 82.81",
              "x1 >= 13",
              "x1 <= 100",
              "x2 >= 0",
              "x2 <= 100"),
          of(
              "HS 21",
              "0.01*x1^2 + x2^2 - 100",
              at(-1, -1),
              -99.96,
              "10*x1 - x2 >= 10",
              "x1 >= 2",
              "x1 <= 50",
              "x2 >= -50",
              "x2 <= 50"),
          of(
              "HS 23",
              "x1^2 + x2^2",
              at(3, 1),
              2,
              "x1 + x2 >= 1",
              "x1^2 + x2^2 >= 1",
              "9*x1^2 + x2^2 >= 9",
              "x1^2 >= x2",
              "x2^2 >= x1",
              "all in -50 50"),
          of(
              "HS 26, with a singular Hessian",
              "(x1-x2)^2 + (x2-x3)^4",
              at(-2.6, 2, 2),
              0,
              "(1+x2^2)*x1 + x3^4 = 3"),
          of("HS 27", "0.01*(x1-1)^2 + (x2-x1^2)^2", at(2, 2, 2), 0.04, "x1 + x3^2 = -1"),
          of("HS 29", "-x1*x2*x3", at(1, 1, 1), -16 * Math.sqrt(2), "x1^2 + 2*x2^2 + 4*x3^2 <= 48"),
          of(
              "HS 32",
              "(x1+3*x2+x3)^2 + 4*(x1-x2)^2",
              at(0.1, 0.7, 0.2),
              1,
              "6*x2 + 4*x3 - x1^3 >= 3",
              "x1 + x2 + x3 = 1",
              "all in 0 Infinity"),
          of(
              "HS 34",
              "-x1",
              at(0, 1.05, 2.9),
              -Math.log(Math.log(10)),
              "x2 >= exp(x1)",
              "x3 >= exp(x2)",
              "all in 0 100",
              "x3 <= 10"),
          of(
              "HS 35",
              "9 - 8*x1 - 6*x2 - 4*x3 + 2*x1^2 + 2*x2^2 + x3^2 + 2*x1*x2 + 2*x1*x3",
              at(0.5, 0.5, 0.5),
              1.0 / 9,
              "x1 + x2 + 2*x3 <= 3",
              "all in 0 Infinity"),
          of(
              "HS 37",
              "-x1*x2*x3",
              at(10, 10, 10),
              -3456,
              "x1 + 2*x2 + 2*x3 <= 72",
              "x1 + 2*x2 + 2*x3 >= 0",
              "all in 0 42"),
          of(
              "HS 38",
              "100*(x2-x1^2)^2 + (1-x1)^2 + 90*(x4-x3^2)^2 + (1-x3)^2 + 10.1*((x2-1)^2 + (x4-1)^2) + 19.8*(x2-1)*(x4-1)",
              at(-3, -1, -3, -1),
              0,
              "all in -10 10"),
          of("HS 39", "-x1", at(2, 2, 2, 2), -1, "x2 = x1^3 + x3^2", "x1^2 = x2 + x4^2"),
          of(
              "HS 40",
              "-x1*x2*x3*x4",
              at(0.8, 0.8, 0.8, 0.8),
              -0.25,
              "x1^3 + x2^2 = 1",
              "x1^2*x4 = x3",
              "x4^2 = x2"),
          of(
              "HS 43",
              "x1^2 + x2^2 + 2*x3^2 + x4^2 - 5*x1 - 5*x2 - 21*x3 + 7*x4",
              at(0, 0, 0, 0),
              -44,
              "x1^2 + x2^2 + x3^2 + x4^2 + x1 - x2 + x3 - x4 <= 8",
              "x1^2 + 2*x2^2 + x3^2 + 2*x4^2 - x1 - x4 <= 10",
              "2*x1^2 + x2^2 + x3^2 + 2*x1 - x2 - x4 <= 5"),
          of(
              "HS 46",
              "(x1-x2)^2 + (x3-1)^2 + (x4-1)^4 + (x5-1)^6",
              at(Math.sqrt(0.5), 1.75, 0.5, 2, 2),
              0,
              "x1^2*x4 + sin(x4-x5) = 1",
              "x2 + x3^4*x4^2 = 2"),
          of(
              "HS 56",
              "-x1*x2*x3",
              at(1, 1, 1, 0.50973968, 0.50973968, 0.50973968, 0.98511078),
              -3.456,
              "x1 = 4.2*sin(x4)^2",
              "x2 = 4.2*sin(x5)^2",
              "x3 = 4.2*sin(x6)^2",
              "x1 + 2*x2 + 2*x3 = 7.2*sin(x7)^2"),
          of(
              "HS 61, whose rows are dependent at the start",
              "4*x1^2 + 2*x2^2 + 2*x3^2 - 33*x1 + 16*x2 - 24*x3",
              at(0, 0, 0),
              -143.6461422,
              "3*x1 - 2*x2^2 = 7",
              "4*x1 - x3^2 = 11"),
          of(
              "HS 62",
              "-32.174*(255*log((x1+x2+x3+0.03)/(0.09*x1+x2+x3+0.03)) + 280*log((x2+x3+0.03)/(0.07*x2+x3+0.03)) + 290*log((x3+0.03)/(0.13*x3+0.03)))",
              at(0.7, 0.2, 0.1),
              -26272.51448,
              "x1 + x2 + x3 = 1",
              "all in 0 1"),
          of(
              "HS 63",
              "1000 - x1^2 - 2*x2^2 - x3^2 - x1*x2 - x1*x3",
              at(2, 2, 2),
              961.7151721,
              "8*x1 + 14*x2 + 7*x3 = 56",
              "x1^2 + x2^2 + x3^2 = 25",
              "all in 0 Infinity"),
          of(
              "HS 64, badly scaled",
              "5*x1 + 50000/x1 + 20*x2 + 72000/x2 + 10*x3 + 144000/x3",
              at(1, 1, 1),
              6299.842428,
              "4/x1 + 32/x2 + 120/x3 <= 1",
              "all in 1e-5 Infinity"),
          of(
              "HS 65",
              "(x1-x2)^2 + (x1+x2-10)^2/9 + (x3-5)^2",
              at(-5, 5, 0),
              0.9535288567,
              "x1^2 + x2^2 + x3^2 <= 48",
              "all in -5 5",
              "x1 >= -4.5",
              "x1 <= 4.5",
              "x2 >= -4.5",
              "x2 <= 4.5"),
          of(
              "HS 71",
              "x1*x4*(x1+x2+x3) + x3",
              at(1, 5, 5, 1),
              17.0140173,
              "x1*x2*x3*x4 >= 25",
              "x1^2 + x2^2 + x3^2 + x4^2 = 40",
              "all in 1 5"),
          of(
              "HS 72, badly scaled",
              "1 + x1 + x2 + x3 + x4",
              at(1, 1, 1, 1),
              727.67937,
              "4/x1 + 2.25/x2 + 1/x3 + 0.25/x4 <= 0.0401",
              "0.16/x1 + 0.36/x2 + 0.64/x3 + 0.64/x4 <= 0.010085",
              "all in 0.001 4e5",
              "x2 <= 3e5",
              "x3 <= 2e5",
              "x4 <= 1e5"),
          of(
              "HS 74",
              "3*x1 + 1e-6*x1^3 + 2*x2 + 2e-6/3*x2^3",
              at(0, 0, 0, 0),
              5126.4981,
              "x4 - x3 >= -0.55",
              "x3 - x4 >= -0.55",
              "1000*sin(-x3-0.25) + 1000*sin(-x4-0.25) + 894.8 = x1",
              "1000*sin(x3-0.25) + 1000*sin(x3-x4-0.25) + 894.8 = x2",
              "1000*sin(x4-0.25) + 1000*sin(x4-x3-0.25) + 1294.8 = 0",
              "all in -0.55 1200",
              "x1 >= 0",
              "x2 >= 0",
              "x3 <= 0.55",
              "x4 <= 0.55"),
          of(
              "HS 77",
              "(x1-1)^2 + (x1-x2)^2 + (x3-1)^2 + (x4-1)^4 + (x5-1)^6",
              at(2, 2, 2, 2, 2),
              0.24150513,
              "x1^2*x4 + sin(x4-x5) = 2*sqrt(2)",
              "x2 + x3^4*x4^2 = 8 + sqrt(2)"),
          of(
              "HS 78",
              "x1*x2*x3*x4*x5",
              at(-2, 1.5, 2, -1, -1),
              -2.91970041,
              "x1^2 + x2^2 + x3^2 + x4^2 + x5^2 = 10",
              "x2*x3 = 5*x4*x5",
              "x1^3 + x2^3 = -1"),
          of(
              "HS 80",
              "exp(x1*x2*x3*x4*x5)",
              at(-2, 2, 2, -1, -1),
              0.0539498478,
              "x1^2 + x2^2 + x3^2 + x4^2 + x5^2 = 10",
              "x2*x3 = 5*x4*x5",
              "x1^3 + x2^3 = -1",
              "all in -3.2 3.2",
              "x1 >= -2.3",
              "x1 <= 2.3",
              "x2 >= -2.3",
              "x2 <= 2.3"),
          of(
              "HS 100",
              "(x1-10)^2 + 5*(x2-12)^2 + x3^4 + 3*(x4-11)^2 + 10*x5^6 + 7*x6^2 + x7^4 - 4*x6*x7 - 10*x6 - 8*x7",
              at(1, 2, 0, 4, 0, 1, 1),
              680.6300573,
              "2*x1^2 + 3*x2^4 + x3 + 4*x4^2 + 5*x5 <= 127",
              "7*x1 + 3*x2 + 10*x3^2 + x4 - x5 <= 282",
              "23*x1 + x2^2 + 6*x6^2 - 8*x7 <= 196",
              "4*x1^2 + x2^2 - 3*x1*x2 + 2*x3^2 + 5*x6 - 11*x7 <= 0"),
          of(
              "HS 106, badly scaled, at the optimum of Liang et al. (2006)",
              "x1 + x2 + x3",
              at(5000, 5000, 5000, 200, 350, 150, 225, 425),
              7049.248021,
              "0.0025*(x4+x6) <= 1",
              "0.0025*(x5+x7-x4) <= 1",
              "0.01*(x8-x5) <= 1",
              "x1*x6 - 833.33252*x4 - 100*x1 + 83333.333 >= 0",
              "x2*x7 - 1250*x5 - x2*x4 + 1250*x4 >= 0",
              "x3*x8 - 1250000 - x3*x5 + 2500*x5 >= 0",
              "all in 10 10000",
              "x1 >= 100",
              "x2 >= 1000",
              "x3 >= 1000",
              "x4 <= 1000",
              "x5 <= 1000",
              "x6 <= 1000",
              "x7 <= 1000",
              "x8 <= 1000"),
          of(
              "HS 113",
              "x1^2 + x2^2 + x1*x2 - 14*x1 - 16*x2 + (x3-10)^2 + 4*(x4-5)^2 + (x5-3)^2 + 2*(x6-1)^2 + 5*x7^2 + 7*(x8-11)^2 + 2*(x9-10)^2 + (x10-7)^2 + 45",
              at(2, 3, 5, 5, 1, 2, 7, 3, 6, 10),
              24.3062091,
              "4*x1 + 5*x2 - 3*x7 + 9*x8 <= 105",
              "10*x1 - 8*x2 - 17*x7 + 2*x8 <= 0",
              "-8*x1 + 2*x2 + 5*x9 - 2*x10 <= 12",
              "3*(x1-2)^2 + 4*(x2-3)^2 + 2*x3^2 - 7*x4 <= 120",
              "5*x1^2 + 8*x2 + (x3-6)^2 - 2*x4 <= 40",
              "0.5*(x1-8)^2 + 2*(x2-4)^2 + 3*x5^2 - x6 <= 30",
              "x1^2 + 2*(x2-2)^2 - 2*x1*x2 + 14*x5 - 6*x6 <= 0",
              "-3*x1 + 6*x2 + 12*(x9-8)^2 - 7*x10 <= 0"),
          of(
              "Wächter and Biegler (2000) with a = b = 1, which needs the restoration phase",
              "x1",
              at(-2, 1, 1),
              1,
              "x1^2 - x2 = -1",
              "x1 - x3 = 1",
              "x2 >= 0",
              "x3 >= 0"),
          of(
              "missed: the same with a = -1 and b = 0.5, whose violation has a local minimum at x1 = -1",
              "x1",
              at(-2, 3, 1),
              1,
              "x1^2 - x2 = 1",
              "x1 - x3 = 0.5",
              "x2 >= 0",
              "x3 >= 0"),
          of(
              "Maratos (1978)",
              "2*(x1^2 + x2^2 - 1) - x1",
              at(Math.cos(0.5), Math.sin(0.5)),
              -1,
              "x1^2 + x2^2 = 1"),
          of(
              "Powell's badly scaled function (Moré, Garbow and Hillstrom 1981)",
              "(1e4*x1*x2 - 1)^2 + (exp(-x1) + exp(-x2) - 1.0001)^2",
              at(0, 1),
              0),
          of(
              "Brown's badly scaled function (the same)",
              "(x1-1e6)^2 + (x2-2e-6)^2 + (x1*x2-2)^2",
              at(1, 1),
              0),
          of(
              "by hand: one equation given twice",
              "x1^2 + x2^2 + x3^2",
              at(3, -1, 2),
              2,
              "x1 + x2 = 2",
              "2*x1 + 2*x2 = 4"),
          of(
              "by hand: a complementarity, which has no interior",
              "(x1-1)^2 + (x2-2)^2",
              at(0.1, 1),
              1,
              "x1*x2 <= 0",
              "all in 0 Infinity"),
          of(
              "by hand: Newton's first step leaves the logarithm's domain",
              "x1 - log(x1)",
              at(5),
              1),
          of("by hand: so does that of a root in a row", "x1", at(100), 0.01, "sqrt(x1) >= 0.1"),
          of(
              "infeasible: Burke and Han (1989)",
              "x1",
              at(10),
              INFEASIBLE,
              "x1^2 + 1 <= 0",
              "x1 <= 0"),
          of(
              "infeasible: 'isolated' of Byrd, Curtis and Nocedal (2010)",
              "x1 + x2",
              at(3, 2),
              INFEASIBLE,
              "-x1^2 + x2 >= 1",
              "-x1^2 - x2 >= 1",
              "x1 - x2^2 >= 1",
              "-x1 - x2^2 >= 1"),
          of(
              "infeasible, by hand: a line that misses a circle",
              "x1*x2",
              at(1, 0),
              INFEASIBLE,
              "x1^2 + x2^2 = 1",
              "x1 + x2 >= 3"));

  static ClassicalProblem of(
      String name, String objective, List<Double> start, double optimum, String... rows) {
    return new ClassicalProblem(name, objective, start, optimum, List.of(rows));
  }

  static List<Double> at(double... start) {
    return Arrays.stream(start).boxed().toList();
  }

  double[] x() {
    return start.stream().mapToDouble(Double::doubleValue).toArray();
  }

  SmoothProgram program() {
    Program box = new Program();
    start.forEach(
        unused ->
            box.addContinuous(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, Label.of("x")));
    for (String text : rows) {
      if (text.startsWith("all in")) {
        String[] words = text.split(" ", 4);
        IntStream.range(0, start.size())
            .forEach(
                v -> box.setBounds(v, Double.parseDouble(words[2]), Double.parseDouble(words[3])));
        continue;
      }
      Row row = Notation.row(text);
      if (row.isLinear() && Arrays.equals(row.coefficients(), new double[] {1})) {
        int v = row.variables()[0];
        box.setBounds(v, Math.max(box.lower(v), row.lower()), Math.min(box.upper(v), row.upper()));
      } else {
        box.addRow(row, Label.of(text));
      }
    }
    return new SmoothProgram(start.size(), box, Notation.term(objective), box.rows());
  }

  @Override
  public String toString() {
    return name;
  }
}
