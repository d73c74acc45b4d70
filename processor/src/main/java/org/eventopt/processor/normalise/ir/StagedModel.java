package org.eventopt.processor.normalise.ir;

import java.util.List;
import org.eventopt.processor.syntax.AnnotatedMember;
import org.eventopt.processor.syntax.Expr;
import org.eventopt.processor.syntax.Routine;
import org.eventopt.processor.syntax.Stmt;
import org.eventopt.processor.syntax.Type;
import org.eventopt.processor.validate.ValidModel;

/**
 * A model as the code of its generated classes, in which nothing is left to decide. The code of a
 * case finds its object in {@code owner}.
 */
public record StagedModel(
    ValidModel model,
    List<Slot> slots,
    List<Constant> constants,
    List<BranchQuery> branchQueries,
    IndicatorCode indicator,
    CheckCode check,
    BigMCode bigM,
    HullCode hull) {

  /** The instance's field that holds the slots of an annotated field. */
  public record Slot(AnnotatedMember field, String name, Type type) {}

  /** A static constant of the instance. */
  public record Constant(String name, Type type, Expr value) {}

  /** A disjunction, the type of its branch, and the code that finds it. */
  public record BranchQuery(AnnotatedMember method, Type type, List<Stmt> code) {}

  /**
   * The code of each statement's formula, of the objective's term and of each integrand, and the
   * methods it calls.
   */
  public record IndicatorCode(
      List<List<Stmt>> formulas,
      List<Stmt> objective,
      List<List<Stmt>> integrands,
      List<Routine> methods) {}

  /**
   * The code that evaluates each statement, the objective and each integrand, and the methods it
   * calls.
   */
  public record CheckCode(
      List<List<Stmt>> holds,
      List<Stmt> objective,
      List<List<Stmt>> integrands,
      List<Routine> methods) {}

  /** The code of each statement's big-M rows, and the methods it calls. */
  public record BigMCode(
      List<List<Stmt>> oneSided, List<List<Stmt>> twoSided, List<Routine> methods) {}

  /** The code of each statement's hull rows, and the methods it calls. */
  public record HullCode(List<List<Stmt>> rows, List<Routine> methods) {}
}
