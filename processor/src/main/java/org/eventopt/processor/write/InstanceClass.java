package org.eventopt.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;
import org.eventopt.processor.normalise.ir.StagedModel;
import org.eventopt.processor.syntax.SourceModel;
import org.eventopt.processor.validate.ValidModel;

/** The class that walks a root and declares its members to the runtime. */
final class InstanceClass {
  private final StagedModel staged;
  private final ValidModel model;
  private final SourceModel source;

  InstanceClass(StagedModel staged) {
    this.staged = staged;
    model = staged.model();
    source = model.source();
  }

  TypeSpec.Builder build() {
    TypeSpec.Builder type =
        TypeSpec.classBuilder(source.name() + "Instance")
            .addJavadoc(
                "One walk from the root: the model's variables, parameters and statements.\n")
            .addModifiers(Modifier.FINAL)
            .addSuperinterface(TypeNames.spi("Instance"));
    type.addField(
        FieldSpec.builder(
                MethodHandles.Lookup.class,
                "LOOKUP",
                Modifier.PRIVATE,
                Modifier.STATIC,
                Modifier.FINAL)
            .initializer("$T.lookup()", MethodHandles.class)
            .build());
    SourceModel.SeenSources seen = source.seen();
    type.addField(
        FieldSpec.builder(
                TypeNames.spi("Sources"),
                "SOURCES",
                Modifier.PRIVATE,
                Modifier.STATIC,
                Modifier.FINAL)
            .initializer(
                "new $T(LOOKUP,$W$L,$W$L,$W$L)",
                TypeNames.spi("Sources"),
                set(seen.entities()),
                set(seen.subclasses()),
                set(seen.methods()))
            .build());
    for (StagedModel.Constant constant : staged.constants()) {
      type.addField(
          FieldSpec.builder(
                  TypeNames.of(constant.type()), constant.name(), Modifier.STATIC, Modifier.FINAL)
              .initializer(StatementPrinter.code(constant.value()))
              .build());
    }
    type.addField(TypeNames.of(source.root()), "root", Modifier.FINAL)
        .addField(TypeNames.spi("Layout"), "layout", Modifier.FINAL);
    staged
        .slots()
        .forEach(slot -> type.addField(TypeNames.of(slot.type()), slot.name(), Modifier.FINAL));
    type.addField(TypeNames.spi("Schema"), "schema", Modifier.PRIVATE, Modifier.FINAL);
    if (model.hasDomains()) {
      type.addMethod(
          getter(
              "transcribed",
              TypeNames.spi("Instance"),
              CodeBlock.of(
                  "layout.transcribe(this, meshes -> new $T(root, meshes))",
                  TypeNames.raw(source.generated("Instance")))));
    }
    return type.addMethod(new LayoutCalls(staged).constructor())
        .addMethod(getter("schema", TypeNames.spi("Schema"), CodeBlock.of("schema")))
        .addMethod(form("indicator", "Indicator"))
        .addMethod(form("bigM", "BigM"))
        .addMethod(form("hull", "Hull"))
        .addMethod(check())
        .addMethod(getter("fields", TypeNames.spi("Fields"), CodeBlock.of("layout")));
  }

  private MethodSpec check() {
    return getter(
            "check",
            TypeNames.spi("Instance", "Check"),
            CodeBlock.of("new $T(this, tolerance)", TypeNames.raw(source.generated("Check"))))
        .toBuilder()
        .addParameter(TypeNames.spi("Tolerance"), "tolerance")
        .build();
  }

  private static CodeBlock set(List<String> names) {
    return CodeBlock.of("$T.of($L)", Set.class, LayoutCalls.list(names.toArray()));
  }

  private MethodSpec form(String name, String suffix) {
    ClassName type = TypeNames.raw(source.generated(suffix));
    return getter(name, type, CodeBlock.of("new $T(this)", type));
  }

  private static MethodSpec getter(String name, TypeName type, CodeBlock value) {
    return MethodSpec.methodBuilder(name)
        .addAnnotation(Override.class)
        .addModifiers(Modifier.PUBLIC)
        .returns(type)
        .addStatement("return $L", value)
        .build();
  }
}
