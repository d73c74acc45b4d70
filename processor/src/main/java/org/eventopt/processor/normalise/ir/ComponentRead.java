package org.eventopt.processor.normalise.ir;

import org.eventopt.processor.diagnostic.Position;
import org.eventopt.processor.syntax.Expr;
import org.eventopt.processor.syntax.Expr.Call;
import org.eventopt.processor.syntax.Expr.Field;
import org.eventopt.processor.syntax.Type;
import org.jspecify.annotations.Nullable;

/** The read of a record's component, through its field or its implicit accessor. */
public record ComponentRead(Expr record, String name, Position position) {
  public static @Nullable ComponentRead of(Expr expr) {
    if (expr instanceof Field field
        && field.target() != null
        && field.field().use() == null
        && has(field.field().owner(), field.field().name())) {
      return new ComponentRead(field.target(), field.field().name(), field.position());
    }
    return expr instanceof Call call
            && call.target() != null
            && call.arguments().isEmpty()
            && call.method().body() == null
            && has(call.method().owner(), call.name())
        ? new ComponentRead(call.target(), call.name(), call.position())
        : null;
  }

  private static boolean has(Type owner, String name) {
    return owner instanceof Type.Declared declared && declared.components().contains(name);
  }
}
