package org.eventopt.processor.normalise.streams;

import java.util.ArrayList;
import java.util.List;
import org.eventopt.processor.diagnostic.Position;
import org.eventopt.processor.normalise.bindingtime.Specialization;
import org.eventopt.processor.normalise.ir.JdkTypes;
import org.eventopt.processor.syntax.Expr;
import org.eventopt.processor.syntax.Expr.Call;
import org.eventopt.processor.syntax.Expr.Index;
import org.eventopt.processor.syntax.Expr.NewArray;
import org.eventopt.processor.syntax.Local;
import org.eventopt.processor.syntax.MethodRef;
import org.eventopt.processor.syntax.Stmt;
import org.eventopt.processor.syntax.Stmt.Declare;
import org.eventopt.processor.syntax.Stmt.Evaluate;
import org.eventopt.processor.syntax.Stmt.Return;
import org.eventopt.processor.syntax.TreeMaker;
import org.eventopt.processor.syntax.Type;
import org.jspecify.annotations.Nullable;

/**
 * Desugars the terminal operations that put a stream's elements in a list or an array. It takes the
 * call, and gives a routine's body that fills the container in the stream's order.
 *
 * <pre>{@code
 * s.toList()   becomes   items = new ArrayList<>(); for (v : s) items.add(v); return items;
 * }</pre>
 *
 * <p>The elements may be dynamic, but a container's size and keys must be data. So the caller first
 * asks {@link #isFiltered} whether a variable may decide which elements there are.
 */
final class CollectorDesugarer {
  private final Specialization specialization;
  private final Call call;
  private final StreamFusion fusion;

  private final Position position;

  CollectorDesugarer(Specialization specialization, Call call) {
    this.specialization = specialization;
    this.call = call;
    fusion = new StreamFusion(specialization);

    position = call.position();
  }

  List<Stmt> gather(Expr stream) {
    Type element = JdkTypes.element(call.type());
    Local items = new Local("items", TreeMaker.listOf(element));
    MethodRef add = MethodRef.open(items.type().erased(), "add");
    StreamFusion.Sink keep =
        new StreamFusion.Sink(
            "item",
            item ->
                List.of(
                    new Evaluate(
                        new Call(Type.BOOLEAN, add, items.read(), List.of(item), position))));
    List<Stmt> end = List.of(new Return(items.read(), position));
    if (call.type() instanceof Type.Array) {
      Local array = new Local("array", call.type());
      Expr size = TreeMaker.call(Type.INT, items.read(), "size", List.of());
      StreamFusion.Sink copy =
          new StreamFusion.Sink(
              "i",
              i ->
                  List.of(
                      TreeMaker.assign(
                          new Index(element, array.read(), i, position),
                          TreeMaker.call(element, items.read(), "get", List.of(i)))));
      end =
          new ArrayList<>(
              List.of(
                  new Declare(
                      array,
                      new NewArray(call.type().erased(), List.of(size), List.of(), position),
                      position)));
      end.addAll(StreamFusion.range(TreeMaker.literal(0), "<", size, Type.INT, copy, position));
      end.add(new Return(array.read(), position));
    }
    return fusion.around(
        position,
        List.of(new Declare(items, TreeMaker.newList(element), position)),
        stream,
        keep,
        end);
  }

  /** Whether a variable decides which elements the stream has. */
  boolean isFiltered(@Nullable Expr stream) {
    return stream instanceof Call operation
        && specialization.isDynamic(operation)
        && (operation.name().equals("filter") || isFiltered(operation.target()));
  }
}
