package org.eventopt.processor.validate;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eventopt.processor.diagnostic.CompileError;
import org.eventopt.processor.diagnostic.CompileException;
import org.eventopt.processor.diagnostic.Message;
import org.eventopt.processor.syntax.AnnotatedMember;
import org.eventopt.processor.syntax.MemberAnnotation;
import org.eventopt.processor.syntax.SourceModel;
import org.eventopt.processor.syntax.Type;
import org.eventopt.processor.syntax.Use;

/** The rules for one annotated field or method, whatever the rest of the model is. */
final class MemberRules {
  private static final Set<Type> NUMBERS = Set.of(Type.DOUBLE, Type.INT, Type.LONG);

  private MemberRules() {}

  /** The first rule that the member breaks. */
  static Optional<CompileError> check(AnnotatedMember member, SourceModel model) {
    try {
      common(member);
      switch (member.annotation().kind()) {
        case VARIABLE, RECOURSE -> variable(member);
        case INFINITE_PARAM -> parameter(member);
        case DOMAIN -> domain(member);
        case DERIVATIVE, INTEGRAL, AT_START, AT_END ->
            require(
                member.type() instanceof Type.Array || !member.has(AnnotatedMember.Trait.FINAL),
                member,
                Message.FINAL,
                member.name());
        case INTEGRAND ->
            signature(member, member.type().isNumber() || member.type().isBoolean(), "a number");
        case SAMPLED -> require(false, member, Message.NOT_PARAMETER, member.name());
        case CONSTRAINT -> signature(member, member.type().isBoolean(), "boolean");
        case DISJUNCTION ->
            signature(
                member, member.type().isBoolean() || member.type().isEnum(), "boolean or an enum");
        case EVENT -> event(member);
        case LABEL -> {
          label(member);
          return Optional.empty();
        }
        case MINIMIZE, MAXIMIZE -> {
          require(
              !member.type().is("java.math.BigDecimal", "java.math.BigInteger", "java.lang.Number"),
              member,
              Message.OBJECTIVE_TYPE,
              member.name(),
              member.type().simpleName());
          signature(member, member.type().isNumber(), "double, int or long");
          require(
              member.has(AnnotatedMember.Trait.OF_ROOT),
              member,
              Message.OBJECTIVE_OWNER,
              member.name(),
              model.root().simpleName());
        }
      }
      return member
          .type()
          .invisiblePart()
          .map(part -> Message.ACCESS.at(member.position(), part.simpleName()));
    } catch (CompileException exception) {
      return Optional.of(exception.error());
    }
  }

  private static void common(AnnotatedMember member) {
    MemberAnnotation.Kind kind = member.annotation().kind();
    require(!member.has(AnnotatedMember.Trait.STATIC), member, Message.STATIC, kind, member.name());
    for (MemberAnnotation other : member.annotations().subList(1, member.annotations().size())) {
      boolean draw =
          kind == MemberAnnotation.Kind.INFINITE_PARAM
              && other.kind() == MemberAnnotation.Kind.SAMPLED;
      require(draw, member, Message.CONFLICT, member.name(), kind, other.kind());
    }
    require(
        member.inherited().isEmpty() || member.inherited().equals(member.annotations()),
        member,
        Message.OVERRIDE,
        member.name());
  }

  private static void variable(AnnotatedMember member) {
    Type scalar = member.type().scalar();
    boolean number = NUMBERS.contains(scalar);
    boolean choice =
        scalar.equals(Type.BOOLEAN)
            || (scalar.isEnum() && !member.has(AnnotatedMember.Trait.EMPTY_ENUM));
    require(
        number || choice, member, Message.VARIABLE_TYPE, member.name(), member.type().simpleName());
    require(
        member.type() instanceof Type.Array || !member.has(AnnotatedMember.Trait.FINAL),
        member,
        Message.FINAL,
        member.name());
    MemberAnnotation annotation = member.annotation();
    boolean bounded =
        annotation.values().containsKey("min") || annotation.values().containsKey("max");
    require(number || !bounded, member, Message.BOUNDS_TYPE, member.name());
    bounds(member, annotation, number && !scalar.isFloating());
  }

  private static void bounds(AnnotatedMember member, MemberAnnotation annotation, boolean integer) {
    double min = integer ? Math.ceil(annotation.min()) : annotation.min();
    boolean some =
        min <= annotation.max()
            && min < Double.POSITIVE_INFINITY
            && annotation.max() > Double.NEGATIVE_INFINITY;
    require(some, member, Message.BOUNDS, member.name(), annotation.min(), annotation.max());
  }

  private static void parameter(AnnotatedMember member) {
    Type type = member.type();
    require(
        NUMBERS.contains(type.scalar()) && !member.has(AnnotatedMember.Trait.CONSTANT),
        member,
        Message.PARAMETER_TYPE,
        member.name(),
        type.simpleName());
    for (String element : List.of("min", "max", "points", "scheme")) {
      require(
          !member.annotation().values().containsKey(element),
          member,
          Message.MISPLACED,
          member.name(),
          element,
          "a domain, and a domain is not @Sampled",
          "Remove one of them. @Sampled has a min and a max of its own");
    }
    MemberAnnotation sampled = member.annotations().get(1);
    bounds(member, sampled, !type.scalar().isFloating());
    int count = sampled.number("count", 1).intValue();
    require(count >= 1, member, Message.COUNT, member.name(), "count", count, 1);
  }

  private static void domain(AnnotatedMember member) {
    MemberAnnotation annotation = member.annotation();
    require(
        annotation.values().containsKey("min") || annotation.values().containsKey("max"),
        member,
        Message.NOT_SAMPLED,
        member.name());
    require(
        !annotation.values().containsKey("over"),
        member,
        Message.MISPLACED,
        member.name(),
        "over",
        "an uncertain series",
        "Remove it; or add @Sampled, and remove min and max");
    require(
        member.type().equals(Type.DOUBLE),
        member,
        Message.DOMAIN,
        member.name(),
        "has the type " + member.type().simpleName());
    require(
        !member.has(AnnotatedMember.Trait.FINAL),
        member,
        Message.DOMAIN,
        member.name(),
        "is final");
    double length = annotation.max() - annotation.min();
    require(
        length > 0 && Double.isFinite(length),
        member,
        Message.DOMAIN,
        member.name(),
        "runs from " + annotation.min() + " to " + annotation.max());
    int points = annotation.number("points", 2).intValue();
    require(points >= 2, member, Message.DOMAIN, member.name(), "has points = " + points);
  }

  private static void event(AnnotatedMember member) {
    signature(member, member.type().isBoolean(), "boolean");
    double alpha = member.annotation().number("alpha", 0).doubleValue();
    require(alpha >= 0 && alpha <= 1, member, Message.ALPHA, member.publicName(), alpha);
    int atleast = member.annotation().number("atleast", 0).intValue();
    require(atleast >= 0, member, Message.COUNT, member.name(), "atleast", atleast, 0);
  }

  private static void label(AnnotatedMember member) {
    if (member.has(AnnotatedMember.Trait.METHOD)) {
      signature(member, !member.type().equals(Type.VOID), "a String, a number or an enum");
    }
    require(
        !(member.type() instanceof Type.Array),
        member,
        Message.LABEL,
        member.name(),
        "is an array");
    require(
        member.uses().stream().allMatch(use -> use == Use.ESCAPE),
        member,
        Message.LABEL,
        member.name(),
        "reads a variable or an uncertain field");
  }

  private static void signature(AnnotatedMember member, boolean resultFits, String result) {
    require(
        resultFits && member.entry() != null,
        member,
        Message.SIGNATURE,
        member.annotation().kind(),
        member.name(),
        result);
  }

  private static void require(
      boolean rule, AnnotatedMember member, Message message, Object... arguments) {
    if (!rule) {
      throw message.at(member.position(), arguments).exception();
    }
  }
}
