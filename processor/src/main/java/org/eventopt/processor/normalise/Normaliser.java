package org.eventopt.processor.normalise;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eventopt.processor.diagnostic.CompileException;
import org.eventopt.processor.diagnostic.ErrorLog;
import org.eventopt.processor.diagnostic.Message;
import org.eventopt.processor.normalise.bindingtime.Carriers;
import org.eventopt.processor.normalise.bindingtime.Specialization;
import org.eventopt.processor.normalise.bindingtime.Specializer;
import org.eventopt.processor.normalise.forms.CheckForm;
import org.eventopt.processor.normalise.forms.RowForm;
import org.eventopt.processor.normalise.ir.StagedModel;
import org.eventopt.processor.normalise.skeleton.SkeletonCache;
import org.eventopt.processor.normalise.staging.InstanceFields;
import org.eventopt.processor.normalise.staging.MethodWorklist;
import org.eventopt.processor.normalise.staging.Stager;
import org.eventopt.processor.normalise.streams.StreamDesugarer;
import org.eventopt.processor.syntax.AnnotatedMember;
import org.eventopt.processor.syntax.Expr;
import org.eventopt.processor.syntax.Local;
import org.eventopt.processor.syntax.MemberAnnotation;
import org.eventopt.processor.syntax.Rewriter;
import org.eventopt.processor.syntax.Spi;
import org.eventopt.processor.syntax.Stmt;
import org.eventopt.processor.syntax.Stmt.Return;
import org.eventopt.processor.syntax.TreeMaker;
import org.eventopt.processor.syntax.Type;
import org.eventopt.processor.validate.ValidModel;

/**
 * Runs the passes. It takes a valid model, and gives the code of each form for each annotated
 * method.
 *
 * <p>The passes run on demand. Staging a call asks for the callee's specialization, and queues the
 * callee as a method of the generated class. The indicator form comes first, since it meets all the
 * code that depends on variables: if it finds an error, no other form is tried.
 */
public final class Normaliser {
  private final ValidModel model;
  private final ErrorLog errors;
  private final Specializer specializer;
  private final InstanceFields fields;
  private final SkeletonCache skeletons = new SkeletonCache();
  private final MethodWorklist indicator = new MethodWorklist();
  private final CheckForm check;

  /** Makes one form's code for an annotated method, from its entry and the call in that. */
  private interface Generator {
    List<Stmt> generate(Specialization entry, Expr call);
  }

  private Normaliser(ValidModel model, Carriers carriers, ErrorLog errors) {
    this.model = model;
    this.errors = errors;
    specializer = new Specializer(model.source().routines(), StreamDesugarer::desugar, carriers);
    fields = new InstanceFields(model);
    check = new CheckForm(fields, skeletons);
  }

  /** The staged model, or nothing if errors were added. */
  public static Optional<StagedModel> normalise(ValidModel model, ErrorLog errors) {
    Carriers carriers = new Carriers();
    while (true) {
      ErrorLog found = new ErrorLog();
      Optional<StagedModel> staged = new Normaliser(model, carriers, found).run();
      if (!carriers.haveGrown()) {
        found.toList().forEach(errors::add);
        return staged;
      }
    }
  }

  private Optional<StagedModel> run() {
    List<AnnotatedMember> statements = model.statements();
    List<AnnotatedMember> objective = model.objective().stream().toList();
    List<List<Stmt>> formulas = cases(statements, this::staged);
    List<List<Stmt>> term = cases(objective, this::staged);
    List<AnnotatedMember> integrands = model.all(MemberAnnotation.Kind.INTEGRAND);
    List<List<Stmt>> integrandTerms = cases(integrands, this::staged);
    // A classification must be expressible too, even if nothing but the solution asks for it.
    cases(model.all(MemberAnnotation.Kind.DISJUNCTION), this::staged);
    indicator.generate(errors);
    if (!errors.isEmpty()) {
      return Optional.empty();
    }
    List<StagedModel.BranchQuery> queries =
        model.all(MemberAnnotation.Kind.DISJUNCTION).stream().map(this::branchQuery).toList();
    List<List<Stmt>> holds = cases(statements, check::evaluate);
    List<List<Stmt>> value = cases(objective, check::evaluate);
    List<List<Stmt>> integrandValues = cases(integrands, check::evaluate);
    RowForm bigM = new RowForm(fields, skeletons, indicator);
    StagedModel.BigMCode bigMCode =
        new StagedModel.BigMCode(
            cases(statements, bigM::oneSidedBigM),
            cases(statements, bigM::twoSidedBigM),
            bigM.methods(errors));
    RowForm hull = new RowForm(fields, skeletons, indicator);
    StagedModel.HullCode hullCode =
        new StagedModel.HullCode(cases(statements, hull::hull), hull.methods(errors));
    StagedModel.CheckCode checkCode =
        new StagedModel.CheckCode(
            holds,
            value.isEmpty() ? List.of() : value.get(0),
            integrandValues,
            check.methods(errors));
    // This comes last, since the row forms may have asked the indicator form for more methods.
    StagedModel.IndicatorCode indicatorCode =
        new StagedModel.IndicatorCode(
            formulas,
            term.isEmpty() ? List.of() : term.get(0),
            integrandTerms,
            indicator.generate(errors));
    return Optional.of(
            new StagedModel(
                model,
                fields.slots(),
                fields.constants(),
                queries,
                indicatorCode,
                checkCode,
                bigMCode,
                hullCode))
        .filter(unused -> errors.isEmpty());
  }

  /** The code for each method, as the cases of a generated switch. */
  private List<List<Stmt>> cases(List<AnnotatedMember> methods, Generator generator) {
    return methods.stream().map(method -> code(method, generator)).toList();
  }

  private List<Stmt> code(AnnotatedMember method, Generator generator) {
    Local owner = Objects.requireNonNull(method.entry()).parameters().get(0);
    try {
      Specialization entry = entry(method);
      return Rewriter.substituting(Map.of(owner, TreeMaker.cast(owner.type(), Spi.OWNER.read())))
          .statements(generator.generate(entry, call(entry)));
    } catch (CompileException exception) {
      errors.add(exception.error());
      return List.of();
    }
  }

  /** The routine {@code owner -> owner.method()}, analysed with its owner as data. */
  private Specialization entry(AnnotatedMember method) {
    return specializer.get(Objects.requireNonNull(method.entry()), List.of(false));
  }

  private static Expr call(Specialization entry) {
    return Objects.requireNonNull(((Return) entry.body().get(0)).value());
  }

  private List<Stmt> staged(Specialization entry, Expr call) {
    return List.of(TreeMaker.returning(new Stager(entry, fields, indicator, true).symbol(call)));
  }

  private StagedModel.BranchQuery branchQuery(AnnotatedMember method) {
    if (method.type().isEnum()) {
      return new StagedModel.BranchQuery(method, method.type(), code(method, check::evaluate));
    }
    Specialization entry = entry(method);
    CheckForm.BranchRecorder recorder = check.branches(entry, call(entry));
    if (recorder.choices() == 0) {
      errors.add(Message.NOT_A_CHOICE.at(method.position(), method.name()));
    }
    boolean single = recorder.choices() == 1;
    List<Stmt> code = new ArrayList<>();
    code.add(TreeMaker.declare(Spi.BRANCHES, TreeMaker.create(Spi.BRANCHES.type())));
    code.addAll(code(method, (unusedEntry, unusedCall) -> recorder.code().get()));
    code.add(TreeMaker.returning(TreeMaker.call(Spi.BRANCHES.read(), single ? "only" : "all")));
    return new StagedModel.BranchQuery(method, single ? Type.INT : new Type.Array(Type.INT), code);
  }
}
