package org.eventopt.processor.validate;

import org.eventopt.processor.diagnostic.CompileException;
import org.eventopt.processor.diagnostic.Message;
import org.eventopt.processor.syntax.AnnotatedMember;
import org.eventopt.processor.syntax.MemberAnnotation;
import org.eventopt.processor.syntax.Type;

/** What a derivative, an integral or an end value can be of, and the type that it then has. */
final class DerivedRules {
  private DerivedRules() {}

  static void check(AnnotatedMember field, AnnotatedMember source) {
    Type type = source.has(AnnotatedMember.Trait.METHOD) ? Type.DOUBLE : source.type();
    String of = "of '" + source.name() + "'";
    if (field.is(MemberAnnotation.Kind.DERIVATIVE)) {
      if (!source.is(MemberAnnotation.Kind.VARIABLE, MemberAnnotation.Kind.RECOURSE)
          || !type.scalar().equals(Type.DOUBLE)) {
        throw refusal(
            field,
            "the derivative " + of + ", which is no continuous variable",
            "Name a double with @Variable or @Recourse. A @Constraint can tie that to anything else");
      }
      int order = field.annotation().number("order", 1).intValue();
      if (order != 1 && order != 2) {
        throw refusal(
            field,
            "a derivative of the order " + order,
            "Give 1 or 2, and keep a lower derivative in a variable");
      }
    } else if (field.is(MemberAnnotation.Kind.INTEGRAL)) {
      if (type.scalar().isEnum()) {
        throw refusal(
            field,
            "the integral " + of + ", which is no number",
            "Integrate a method that gives a number for each constant");
      }
      type = ofDoubles(type);
    }
    if (!field.type().equals(type)) {
      throw refusal(
          field,
          of + " with the type " + field.type().simpleName(),
          "Declare it as " + type.simpleName());
    }
  }

  static CompileException refusal(AnnotatedMember field, String what, String fix) {
    return Message.DERIVED.at(field.position(), field.name(), what, fix).exception();
  }

  private static Type ofDoubles(Type type) {
    return type instanceof Type.Array array
        ? new Type.Array(ofDoubles(array.component()))
        : Type.DOUBLE;
  }
}
