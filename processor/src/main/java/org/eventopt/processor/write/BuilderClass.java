package org.eventopt.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;
import org.eventopt.processor.syntax.AnnotatedMember;
import org.eventopt.processor.syntax.Identifiers;
import org.eventopt.processor.syntax.MemberAnnotation;
import org.eventopt.processor.syntax.SourceModel;
import org.eventopt.processor.validate.ValidModel;

/** The builder, with a step for each uncertain field so that a missing source does not compile. */
final class BuilderClass {
  /** The version of the runtime's {@code spi} package that this processor writes for. */
  private static final int SPI_VERSION = 4;

  private final ValidModel model;
  private final SourceModel source;
  private final ClassName self;
  private final ClassName solution;
  private final TypeName plan;
  private final List<AnnotatedMember> parameters;

  BuilderClass(ValidModel model) {
    this.model = model;
    source = model.source();
    self = TypeNames.raw(source.generated("Model"));
    solution = TypeNames.raw(source.generated("Solution"));
    plan = ParameterizedTypeName.get(TypeNames.spi("Plan"), solution);
    parameters = model.all(MemberAnnotation.Kind.INFINITE_PARAM);
  }

  TypeSpec.Builder build() {
    TypeSpec.Builder type =
        TypeSpec.classBuilder(self)
            .addJavadoc(
                "The immutable builder of the model whose root is a {@code $L}.\n",
                source.root().simpleName())
            .addModifiers(Modifier.FINAL)
            .superclass(ParameterizedTypeName.get(TypeNames.api("ModelBuilder"), self, solution));
    for (int i = 0; i < model.events().size(); i++) {
      ValidModel.EventGroup event = model.events().get(i);
      String methods =
          event.methods().stream()
              .map(method -> "{@code " + method.display() + "}")
              .collect(Collectors.joining(" and "));
      type.addField(
          constant(
              "EventKey",
              event.constant(),
              "The event of " + methods,
              CodeBlock.of("event($L, $L)", i, Literals.of(event.name()))));
    }
    List<AnnotatedMember> groups = model.all(MemberAnnotation.Kind.EVENT);
    for (int i = 0; i < groups.size(); i++) {
      String name = groups.get(i).display();
      CodeBlock value = CodeBlock.of("eventMethod($L, $L)", i, Literals.of(name));
      ValidModel.constant(groups.get(i))
          .ifPresent(
              constant ->
                  type.addField(
                      constant(
                          "EventMethod",
                          constant,
                          "The event method {@code " + name + "}",
                          value)));
    }
    List<AnnotatedMember> domains = model.all(MemberAnnotation.Kind.DOMAIN);
    for (int i = 0; i < domains.size(); i++) {
      AnnotatedMember domain = domains.get(i);
      CodeBlock value =
          CodeBlock.of(
              "domain($L)",
              LayoutCalls.list(
                  i, domain.publicName(), domain.annotation().min(), domain.annotation().max()));
      type.addField(
          constant(
              "DomainKey",
              Identifiers.constant(domain.publicName()),
              "The domain {@code " + domain.display() + "}",
              value));
    }

    type.addMethod(
        MethodSpec.constructorBuilder()
            .addModifiers(Modifier.PRIVATE)
            .addParameter(plan, "plan")
            .addStatement("super(plan)")
            .build());
    type.addMethod(start());
    type.addMethod(
        MethodSpec.methodBuilder("with")
            .addAnnotation(Override.class)
            .addModifiers(Modifier.PROTECTED)
            .returns(self)
            .addParameter(plan, "plan")
            .addStatement("return new $T(plan)", self)
            .build());
    IntStream.range(0, parameters.size()).forEach(i -> type.addType(step(i)));
    return type;
  }

  private FieldSpec constant(String type, String name, String javadoc, CodeBlock value) {
    return FieldSpec.builder(
            ParameterizedTypeName.get(TypeNames.api(type), self),
            name,
            Modifier.PUBLIC,
            Modifier.STATIC,
            Modifier.FINAL)
        .addJavadoc("$L.\n", javadoc)
        .initializer(value)
        .build();
  }

  private MethodSpec start() {
    return MethodSpec.methodBuilder("of")
        .addJavadoc("Starts a model. Each solve reads the root anew, and changes nothing in it.\n")
        .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
        .returns(stepName(0))
        .addParameter(TypeNames.of(source.root()), "root")
        .addStatement("$T.requireRoot(root)", TypeNames.spi("Layout"))
        .addStatement(
            model.hasDomains()
                ? "return new $T($T.over($L, meshes -> new $T(root, meshes), $T::new))"
                : "return new $T($T.of($L, () -> new $T(root), $T::new))",
            stepName(0),
            TypeNames.spi("Plan"),
            SPI_VERSION,
            TypeNames.raw(source.generated("Instance")),
            solution)
        .build();
  }

  private ClassName stepName(int index) {
    return index == parameters.size()
        ? self
        : self.nestedClass(Identifiers.upper(parameters.get(index).publicName()) + "Source");
  }

  private TypeSpec step(int index) {
    AnnotatedMember parameter = parameters.get(index);
    TypeSpec.Builder step =
        TypeSpec.classBuilder(stepName(index))
            .addJavadoc("The step that takes the source of {@code $L}.\n", parameter.display())
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
            .addField(plan, "plan", Modifier.PRIVATE, Modifier.FINAL)
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addModifiers(Modifier.PRIVATE)
                    .addParameter(plan, "plan")
                    .addStatement("this.plan = plan")
                    .build());
    for (String kind : List.of("Samples", "Distribution")) {
      step.addMethod(
          MethodSpec.methodBuilder(parameter.publicName())
              .addJavadoc(
                  "$L, with a column for each value: by label, or in the order of the walk.\n",
                  kind.equals("Samples")
                      ? "Uses the samples as they are"
                      : "Draws from the distribution")
              .addModifiers(Modifier.PUBLIC)
              .returns(stepName(index + 1))
              .addParameter(TypeNames.api(kind), Identifiers.lower(kind))
              .addStatement(
                  "return new $T(plan.source($L))", stepName(index + 1), Identifiers.lower(kind))
              .build());
    }
    return step.build();
  }
}
