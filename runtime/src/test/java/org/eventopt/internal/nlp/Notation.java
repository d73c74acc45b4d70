package org.eventopt.internal.nlp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eventopt.internal.program.Row;
import org.eventopt.spi.symbolic.Term;

/** Reads terms and rows as books print them, on the variables x1, x2 and so on. */
public final class Notation {
  private static final Pattern WORD = Pattern.compile("[0-9.]+(e-?\\d+)?|[a-z]+\\d*");

  private final String text;
  private int at;

  private Notation(String text) {
    this.text = text.replace(" ", "");
  }

  public static Term term(String text) {
    Notation notation = new Notation(text);
    Term term = notation.sum();
    assertThat(notation.at).as(text).isEqualTo(notation.text.length());
    return term.merged();
  }

  /** Such as {@code x1^2 + x2 <= 4}, with {@code =}, {@code <=} or {@code >=}. */
  public static Row row(String text) {
    String[] sides = text.split("[<>]?=", 2);
    Term difference = term(sides[0]).minus(term(sides[1]));
    return text.contains("<")
        ? Row.atMost(difference, 0)
        : text.contains(">") ? Row.atLeast(difference, 0) : Row.equalTo(difference, 0);
  }

  private boolean takes(char symbol) {
    boolean found = at < text.length() && text.charAt(at) == symbol;
    at += found ? 1 : 0;
    return found;
  }

  private Term sum() {
    Term sum = product();
    for (boolean plus = takes('+'); plus || takes('-'); plus = takes('+')) {
      sum = sum.plus(plus ? 1 : -1, product());
    }
    return sum.merged();
  }

  private Term product() {
    Term product = power();
    for (boolean times = takes('*'); times || takes('/'); times = takes('*')) {
      product = times ? product.times(power()) : product.dividedBy(power());
    }
    return product;
  }

  private Term power() {
    if (takes('-')) {
      return power().negate();
    }
    Term base = primary();
    return takes('^') ? base.pow(power()) : base;
  }

  private Term primary() {
    if (takes('(')) {
      Term inner = sum();
      assertThat(takes(')')).as(text).isTrue();
      return inner;
    }
    Matcher word = WORD.matcher(text).region(at, text.length());
    assertThat(word.lookingAt()).as(text).isTrue();
    at = word.end();
    String name = word.group();
    return switch (name) {
      case "pi" -> Term.of(Math.PI);
      case "exp" -> primary().exp();
      case "log" -> primary().log();
      case "sqrt" -> primary().sqrt();
      case "sin" -> primary().sin();
      case "cos" -> primary().cos();
      case "tanh" -> primary().tanh();
      default ->
          name.startsWith("x")
              ? Term.variable(Integer.parseInt(name.substring(1)) - 1)
              : Term.of(Double.parseDouble(name));
    };
  }
}
