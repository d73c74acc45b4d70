package org.eventopt.processor.normalise.staging;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eventopt.processor.diagnostic.Message;
import org.eventopt.processor.normalise.ir.StagedModel;
import org.eventopt.processor.normalise.ir.SymbolKind;
import org.eventopt.processor.syntax.AnnotatedMember;
import org.eventopt.processor.syntax.Expr;
import org.eventopt.processor.syntax.Expr.DispatchIndex;
import org.eventopt.processor.syntax.Expr.Field;
import org.eventopt.processor.syntax.Expr.Literal;
import org.eventopt.processor.syntax.FieldRef;
import org.eventopt.processor.syntax.Identifiers;
import org.eventopt.processor.syntax.MethodRef;
import org.eventopt.processor.syntax.Spi;
import org.eventopt.processor.syntax.TreeMaker;
import org.eventopt.processor.syntax.Type;
import org.eventopt.processor.validate.ValidModel;

/**
 * The fields that the generated instance class holds for the forms: the slots of each annotated
 * field, and a handle on each member that generated code cannot access. A form asks for one, and
 * gets the expression that reads it.
 */
public final class InstanceFields {
  private final Type instance;
  private final Set<String> taken =
      new HashSet<>(Set.of("root", "layout", "schema", "indicator", "meshes", "LOOKUP", "SOURCES"));
  private final Map<String, StagedModel.Slot> slots = new LinkedHashMap<>();
  private final Map<List<Expr>, StagedModel.Constant> constants = new LinkedHashMap<>();

  public InstanceFields(ValidModel model) {
    instance = model.source().generated("Instance");
    for (AnnotatedMember field : model.fields()) {
      String name = Identifiers.unique(Identifiers.member(field.owner(), field.name()), taken);
      Type type =
          Spi.type("Slots")
              .with(
                  List.of(
                      field.type().boxed(), SymbolKind.symbolType(field.type(), field.position())));
      slots.put(
          field.owner().qualifiedName() + "." + field.name(),
          new StagedModel.Slot(field, name, type));
    }
  }

  public List<StagedModel.Slot> slots() {
    return List.copyOf(slots.values());
  }

  public List<StagedModel.Constant> constants() {
    return List.copyOf(constants.values());
  }

  Expr slots(Field read) {
    FieldRef field = read.field();
    StagedModel.Slot slot =
        slots.get(((Type.Declared) field.owner()).qualifiedName() + "." + field.name());
    if (slot == null) {
      throw Message.UNREACHED
          .at(read.position(), field.name(), field.owner().simpleName())
          .exception();
    }
    return TreeMaker.field(Spi.MODEL.read(), slot.name());
  }

  Expr handle(FieldRef field) {
    boolean outer = field.name().equals("this");
    List<Expr> arguments = new ArrayList<>(List.of(Spi.LOOKUP.read(), text(field.binaryOwner())));
    if (!outer) {
      arguments.add(text(field.name()));
    }
    return constant(
        Identifiers.member(field.owner(), field.name()),
        Spi.type("Member"),
        outer ? "outer" : "field",
        arguments);
  }

  Expr handle(MethodRef method) {
    Expr virtual = method.kind() == MethodRef.Kind.SUPER ? Expr.FALSE : Expr.TRUE;
    List<Expr> arguments =
        new ArrayList<>(
            List.of(Spi.LOOKUP.read(), text(method.binaryOwner()), text(method.name()), virtual));
    method.parameters().forEach(parameter -> arguments.add(text(parameter)));
    return constant(
        Identifiers.member(method.owner(), method.name()), Spi.type("Member"), "method", arguments);
  }

  Expr dispatch(DispatchIndex which) {
    List<Expr> arguments =
        Stream.concat(Stream.of(which.owner(), which.method()), which.classes().stream())
            .map(InstanceFields::text)
            .toList();
    return constant(
        which.owner() + Identifiers.upper(which.method()) + "Bodies",
        Spi.type("Dispatch"),
        "new",
        arguments);
  }

  private Expr constant(String hint, Type type, String factory, List<Expr> arguments) {
    StagedModel.Constant constant =
        constants.computeIfAbsent(
            arguments,
            unused ->
                new StagedModel.Constant(
                    Identifiers.unique(Identifiers.constant(hint), taken),
                    type,
                    TreeMaker.call(type, type, factory, arguments)));
    return TreeMaker.constant(instance, constant.name());
  }

  private static Expr text(String value) {
    return new Literal(Type.STRING, value);
  }
}
