package org.eventopt.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import java.util.List;
import javax.lang.model.element.Modifier;
import org.eventopt.processor.syntax.Expr;
import org.eventopt.processor.syntax.Local;
import org.eventopt.processor.syntax.Routine;
import org.eventopt.processor.syntax.SourceModel;
import org.eventopt.processor.syntax.Stmt;
import org.eventopt.processor.syntax.Syntax;
import org.eventopt.processor.syntax.TreeMaker;
import org.eventopt.processor.syntax.Type;
import org.eventopt.processor.validate.ValidModel;

/** Builds a class that implements one part of an instance, by a switch over the model's methods. */
final class FormClass {
  private final TypeSpec.Builder type;

  /** What the class's methods use besides the instance. */
  enum Uses {
    NOTHING,
    INDICATOR,
    TOLERANCE
  }

  FormClass(SourceModel source, String suffix, String part, String javadoc, Uses uses) {
    ClassName instance = TypeNames.raw(source.generated("Instance"));
    type =
        TypeSpec.classBuilder(source.name() + suffix)
            .addJavadoc(javadoc + "\n")
            .addModifiers(Modifier.FINAL)
            .addSuperinterface(TypeNames.spi("Instance", part));
    type.addField(instance, "model", Modifier.PRIVATE, Modifier.FINAL);
    MethodSpec.Builder constructor =
        MethodSpec.constructorBuilder()
            .addParameter(instance, "model")
            .addStatement("this.model = model");
    if (uses == Uses.TOLERANCE) {
      type.addField(TypeNames.spi("Tolerance"), "tolerance", Modifier.PRIVATE, Modifier.FINAL);
      constructor
          .addParameter(TypeNames.spi("Tolerance"), "tolerance")
          .addStatement("this.tolerance = tolerance");
    } else if (uses == Uses.INDICATOR) {
      ClassName indicator = TypeNames.raw(source.generated("Indicator"));
      type.addField(indicator, "indicator", Modifier.PRIVATE, Modifier.FINAL);
      constructor.addStatement("indicator = new $T(model)", indicator);
    }
    type.addMethod(constructor.build());
  }

  /** A method whose first parameter, such as {@code statement}, picks one of the cases. */
  FormClass dispatch(
      String name, Type result, String index, List<Local> parameters, List<List<Stmt>> cases) {
    String calls = "model.layout." + index + "s()";
    CodeBlock.Builder code =
        CodeBlock.builder().addStatement("$T owner = $L.owner($L)", Object.class, calls, index);
    code.beginControlFlow("try").beginControlFlow("switch ($L.method($L))", calls, index);
    for (int i = 0; i < cases.size(); i++) {
      code.add(
          "case $L -> {\n$>$L$<}\n",
          i,
          StatementPrinter.code(cases.get(i), !result.equals(Type.VOID)));
    }
    code.addStatement("default -> throw new $T($L)", AssertionError.class, index).endControlFlow();
    code.nextControlFlow("catch ($T e)", RuntimeException.class)
        .addStatement("throw $L.failure($L, e)", calls, index)
        .endControlFlow();
    CodeBlock none = CodeBlock.of("throw new $T($L);\n", IndexOutOfBoundsException.class, index);
    return add(
        name,
        result,
        Syntax.concat(List.of(new Local(index, Type.INT)), parameters),
        cases.isEmpty() ? none : code.build());
  }

  /** The methods that derived fields name, if there are any. Each gives its own type, boxed. */
  FormClass integrands(List<Local> parameters, List<List<Stmt>> cases) {
    return cases.isEmpty()
        ? this
        : dispatch("integrand", Type.OBJECT, "integrand", parameters, cases);
  }

  /** The objective method, which gives {@code zero} if the model has none. */
  FormClass objective(
      ValidModel model, Type result, List<Local> parameters, List<Stmt> body, Expr zero) {
    if (model.objective().isEmpty()) {
      return add(
          "objective",
          result,
          parameters,
          StatementPrinter.code(List.of(TreeMaker.returning(zero)), true));
    }
    CodeBlock.Builder code =
        CodeBlock.builder().addStatement("$T owner = model.root", Object.class);
    code.beginControlFlow("try")
        .add(StatementPrinter.code(body, true))
        .nextControlFlow("catch ($T e)", RuntimeException.class);
    code.addStatement(
        "throw $T.failure($S, e)",
        TypeNames.spi("Calls"),
        model.objective().orElseThrow().display() + "()");
    return add("objective", result, parameters, code.endControlFlow().build());
  }

  private FormClass add(String name, Type result, List<Local> parameters, CodeBlock code) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(name)
            .addAnnotation(Override.class)
            .addModifiers(Modifier.PUBLIC)
            .returns(TypeNames.of(result));
    parameters.forEach(
        parameter -> method.addParameter(TypeNames.of(parameter.type()), parameter.name()));
    type.addMethod(method.addCode(code).build());
    return this;
  }

  TypeSpec.Builder with(List<Routine> helpers, Modifier... modifiers) {
    helpers.forEach(helper -> type.addMethod(StatementPrinter.method(helper, modifiers)));
    return type;
  }
}
