package org.eventopt.spi.form;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the walk from a root found. Variables are numbered from 0: first the design, then the
 * recourse of one sample. A sample's columns are those of each parameter in turn.
 *
 * @param readings the disjunctions whose branch a solution reports, one for each method, owner and
 *     point
 * @param objective null if the root has none
 */
public record Schema(
    List<Variable> design,
    List<Variable> recourse,
    List<Parameter> parameters,
    List<Statement> statements,
    List<EventSpec> events,
    List<Group> groups,
    List<Reading> readings,
    @Nullable Objective objective,
    Domains domains) {
  /** The same model with other variables and statements. */
  public Schema with(
      List<Variable> newDesign, List<Variable> newRecourse, List<Statement> newStatements) {
    return new Schema(
        newDesign,
        newRecourse,
        parameters,
        newStatements,
        events,
        groups,
        readings,
        objective,
        domains);
  }

  /** The names of the design's variables and of the curves, which no mesh changes. */
  public List<String> outline() {
    BitSet functions = domains.design().places();
    return Stream.concat(
            IntStream.range(0, design.size())
                .filter(v -> !functions.get(v))
                .mapToObj(v -> design.get(v).name()),
            Stream.of(domains.design().curves(), domains.recourse().curves(), domains.series())
                .flatMap(List::stream)
                .map(Domains.Curve::name))
        .toList();
  }

  /** The first groups, which are one for each event method. */
  public List<Group> eventMethods() {
    return groups.stream().filter(group -> group.point() == 0).toList();
  }

  /** The design, then the recourse of one sample: the variables by their numbers. */
  public List<Variable> variables() {
    List<Variable> all = new ArrayList<>(design);
    all.addAll(recourse);
    return all;
  }

  /**
   * One scalar. A boolean is an integer in [0, 1]. An enum is one such for each constant, in a row.
   *
   * @param name such as {@code Line[3].added} or {@code Shop.start[2]}
   * @param oneOf on an enum's first constant, the number of its constants, of which the runtime
   *     makes exactly one true; otherwise 0
   */
  public record Variable(String name, double min, double max, boolean integer, int oneOf) {}

  /**
   * An uncertain field, and its draw.
   *
   * @param columns a name for each value, such as {@code Load[3].demand}
   * @param type double, int or long
   * @param labels for each column its owner's label, with the indexes if that has several values,
   *     and "" if it has no label; empty if no owner has one
   * @param hashedBy the field whose hash order decides the order of the columns, if there is one
   */
  public record Parameter(
      String name,
      List<String> columns,
      Class<?> type,
      List<String> labels,
      @Nullable String hashedBy,
      int count,
      long seed,
      double min,
      double max) {}

  /**
   * One boolean method on one owner, at one point of its domains.
   *
   * @param name such as {@code Line[3].withinCapacity()}
   * @param group its index in {@link #groups()}, or {@link #ALWAYS} for a constraint or disjunction
   * @param sampled false only if it reads neither recourse nor an uncertain field
   * @param uncertain false only if it reads no uncertain field, so that one formula serves all
   *     samples
   */
  public record Statement(
      String name, int group, boolean sampled, boolean uncertain, Kind kind, Grid.Point point) {
    public static final int ALWAYS = -1;

    /** What a statement has to do with derivatives and integrals. */
    public enum Kind {
      PLAIN,
      /** A user's method that reads a derivative. */
      DIFFERENTIAL,
      /** A row of the transcription's own, which ties down an auxiliary variable. */
      DEFINITION
    }

    /** Its name without the point. */
    public String call() {
      return name.substring(0, name.length() - point.suffix().length());
    }
  }

  /**
   * An event, with the alpha from its annotation.
   *
   * @param cells the points of which alpha is a share, in each sample
   * @param throughout those at all of which it has to hold
   */
  public record EventSpec(String name, double alpha, Grid cells, Grid throughout) {
    /** The grid of its statements. */
    public Grid span() {
      return cells.and(throughout);
    }
  }

  /**
   * One event method at one point, over all its owners, of which there may be none.
   *
   * @param name such as {@code Line.withinCapacity}
   * @param atleast how many owners must hold, or {@link #ALL}
   * @param method its index among the {@link #eventMethods()}
   * @param point its number in the event's span
   */
  public record Group(String name, int event, int atleast, int method, int point) {
    public static final int ALL = -1;
  }

  /** One disjunction, or one field that is derived from a method, on one owner and at one point. */
  public record Reading(String name, boolean sampled, Grid.Point point) {
    /** Its name without the point. */
    public String call() {
      return name.substring(0, name.length() - point.suffix().length());
    }
  }

  /** The objective method, such as {@code Grid.cost()}. */
  public record Objective(String name, boolean maximize, boolean sampled) {}
}
