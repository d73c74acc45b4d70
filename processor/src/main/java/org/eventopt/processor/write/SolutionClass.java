package org.eventopt.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.List;
import javax.lang.model.element.Modifier;
import org.eventopt.processor.normalise.ir.StagedModel;
import org.eventopt.processor.syntax.AnnotatedMember;
import org.eventopt.processor.syntax.MemberAnnotation;
import org.eventopt.processor.syntax.SourceModel;
import org.eventopt.processor.syntax.Spi;
import org.eventopt.processor.syntax.Type;
import org.eventopt.processor.validate.ValidModel;

/** The typed solution, with an accessor for each variable and disjunction. */
final class SolutionClass {
  private SolutionClass() {}

  static TypeSpec.Builder build(StagedModel staged) {
    SourceModel source = staged.model().source();
    ClassName instance = TypeNames.raw(source.generated("Instance"));
    ClassName result = TypeNames.spi("Result");
    TypeSpec.Builder type =
        TypeSpec.classBuilder(source.name() + "Solution")
            .addJavadoc("The result of solving a {@code $LModel}.\n", source.name())
            .addModifiers(Modifier.FINAL)
            .superclass(
                ParameterizedTypeName.get(
                    TypeNames.api("Solution"), TypeNames.raw(source.generated("Model"))))
            .addField(instance, "model", Modifier.PRIVATE, Modifier.FINAL)
            .addField(result, "result", Modifier.PRIVATE, Modifier.FINAL)
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addParameter(instance, "model")
                    .addParameter(result, "result")
                    .addStatement("super(result)")
                    .addStatement("this.model = model")
                    .addStatement("this.result = result")
                    .build());
    ValidModel model = staged.model();
    for (StagedModel.Slot slot : staged.slots()) {
      AnnotatedMember field = slot.field();
      int noted = model.notedFields().indexOf(field);
      int rank = model.dependences().of(field).domains().size();
      for (ValidModel.Accessor accessor :
          field.is(MemberAnnotation.Kind.INFINITE_PARAM)
              ? List.<ValidModel.Accessor>of()
              : model.accessors(field)) {
        if (field.is(MemberAnnotation.Kind.DOMAIN)) {
          type.addMethod(
              start(accessor, Spi.DOUBLES, "The points of")
                  .addStatement("return model.$L.points()", slot.name())
                  .build());
        } else if (noted >= 0) {
          type.addMethod(
              atPoints(accessor, field.type(), rank, staged.branchQueries().size() + noted));
        } else {
          type.addMethod(
              rank > 0 || field.isDerived()
                  ? function(accessor, slot, rank)
                  : variable(accessor, slot));
        }
      }
    }
    for (int i = 0; i < staged.branchQueries().size(); i++) {
      StagedModel.BranchQuery query = staged.branchQueries().get(i);
      int rank = model.dependences().of(query.method()).domains().size();
      for (ValidModel.Accessor accessor : model.accessors(query.method())) {
        type.addMethod(
            rank > 0
                ? atPoints(accessor, query.type(), rank, i)
                : reading(accessor, query.type(), i));
      }
    }

    return type.addMethod(
        MethodSpec.methodBuilder("apply")
            .addAnnotation(Override.class)
            .addModifiers(Modifier.PUBLIC)
            .addStatement("model.layout.apply(result::design)")
            .build());
  }

  private static MethodSpec variable(ValidModel.Accessor accessor, StagedModel.Slot slot) {
    Type type = slot.field().type();
    return start(
            accessor, type, type instanceof Type.Array ? "A copy of the values of" : "The value of")
        .addStatement(
            "return model.$L.value($L, $L)",
            slot.name(),
            accessor.takesSample() ? "slot -> result.recourse(slot, sample)" : "result::design",
            owner(accessor))
        .build();
  }

  private static MethodSpec reading(ValidModel.Accessor accessor, Type type, int method) {
    boolean many = type instanceof Type.Array;
    String what =
        many
            ? "The index of the branch taken in each choice of"
            : "The index of the branch taken in";
    CodeBlock value =
        CodeBlock.of(
            "($T) result.branch(reading, $L)",
            TypeNames.of(type),
            accessor.takesSample() ? "sample" : "0");
    return start(accessor, type, type.isEnum() ? "The result of" : what)
        .addStatement("int reading = model.layout.firstReading($L, $L)", method, owner(accessor))
        .addStatement(many ? "return ($L).clone()" : "return $L", value)
        .build();
  }

  /** A field over so many domains, or one that is derived from such a field. */
  private static MethodSpec function(
      ValidModel.Accessor accessor, StagedModel.Slot slot, int rank) {
    Type type = over(slot.field().type(), rank);
    return start(accessor, type, rank > 0 ? "At each point, the value of" : "The value of")
        .addStatement(
            "return ($T) result.function(model.$L, $L, $L)",
            TypeNames.of(type),
            slot.name(),
            owner(accessor),
            accessor.takesSample() ? "result.known(sample)" : "-1")
        .build();
  }

  /**
   * What the check has noted of a disjunction or a derived field, at each point of so many domains.
   */
  private static MethodSpec atPoints(
      ValidModel.Accessor accessor, Type atOne, int rank, int method) {
    Type type = over(atOne, rank);
    return start(accessor, type, rank > 0 ? "At each point, the result of" : "The value of")
        .addStatement("int reading = model.layout.firstReading($L, $L)", method, owner(accessor))
        .addStatement(
            "return ($T) result.readings($T.class, reading, $L)",
            TypeNames.of(type),
            TypeNames.of(atOne),
            accessor.takesSample() ? "sample" : "0")
        .build();
  }

  private static Type over(Type type, int rank) {
    return rank == 0 ? type : new Type.Array(over(type, rank - 1));
  }

  private static MethodSpec.Builder start(ValidModel.Accessor accessor, Type type, String what) {
    AnnotatedMember member = accessor.member();
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(member.publicName())
            .addJavadoc(
                "$L {@code $L}$L.\n",
                what,
                member.display(),
                accessor.takesSample() ? " in one sample" : "")
            .addModifiers(Modifier.PUBLIC)
            .returns(TypeNames.of(type));
    if (accessor.takesOwner()) {
      method.addParameter(TypeNames.of(member.owner()), "owner");
    }
    return accessor.takesSample() ? method.addParameter(int.class, "sample") : method;
  }

  private static String owner(ValidModel.Accessor accessor) {
    return accessor.takesOwner() ? "owner" : "model.root";
  }
}
