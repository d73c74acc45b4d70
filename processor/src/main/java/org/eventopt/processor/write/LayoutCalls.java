package org.eventopt.processor.write;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eventopt.processor.normalise.ir.StagedModel;
import org.eventopt.processor.syntax.AnnotatedMember;
import org.eventopt.processor.syntax.MemberAnnotation;
import org.eventopt.processor.validate.Dependence;
import org.eventopt.processor.validate.Dependences;
import org.eventopt.processor.validate.ValidModel;

/**
 * The instance's constructor, which declares each annotated member to the runtime's {@code Layout}.
 */
final class LayoutCalls {
  private final StagedModel staged;
  private final ValidModel model;
  private final Dependences dependences;

  LayoutCalls(StagedModel staged) {
    this.staged = staged;
    model = staged.model();
    dependences = model.dependences();
  }

  MethodSpec constructor() {
    MethodSpec.Builder code =
        MethodSpec.constructorBuilder().addParameter(TypeNames.of(model.source().root()), "root");
    if (model.hasDomains()) {
      code.addParameter(TypeNames.spi("MeshSettings"), "meshes");
    }
    code.addStatement("this.root = root")
        .addStatement("layout = new $T(root, SOURCES$L)", TypeNames.spi("Layout"), labels());
    for (AnnotatedMember method : model.all(MemberAnnotation.Kind.INTEGRAND)) {
      code.addStatement(
          "layout.integrand($T.class, $L)",
          TypeNames.raw(method.owner()),
          Literals.of(method.name()));
    }
    staged.slots().forEach(slot -> code.addStatement("$L = $L", slot.name(), slots(slot.field())));

    for (ValidModel.EventGroup event : model.events()) {
      List<Integer> shared =
          event.span().stream().filter(domain -> !event.throughout().contains(domain)).toList();
      code.addStatement(
          "layout.event($L)",
          event.span().isEmpty()
              ? list(event.name(), event.alpha())
              : list(event.name(), event.alpha(), grid(shared), grid(event.throughout())));
    }
    model.statements().forEach(method -> code.addStatement(statement(method)));
    for (StagedModel.BranchQuery reading : staged.branchQueries()) {
      Dependence its = dependences.of(reading.method());
      code.addStatement(declaration("reading", reading.method(), its.domains(), its.sampled()));
    }
    for (AnnotatedMember field : model.notedFields()) {
      code.addStatement("layout.reading($L, $L)", slot(field), dependences.of(field).sampled());
    }
    CodeBlock objective =
        model
            .objective()
            .map(
                method ->
                    CodeBlock.of(
                        "new $T($L)",
                        TypeNames.spi("Schema", "Objective"),
                        list(
                            method.display() + "()",
                            method.is(MemberAnnotation.Kind.MAXIMIZE),
                            dependences.of(method).sampled())))
            .orElse(CodeBlock.of("null"));
    return code.addStatement("schema = layout.schema($L)", objective).build();
  }

  /** Each value is a literal, or code. */
  static CodeBlock list(Object... values) {
    return CodeBlock.join(
        Arrays.stream(values)
            .map(value -> value instanceof CodeBlock code ? code : Literals.of(value))
            .toList(),
        ",$W");
  }

  private CodeBlock labels() {
    CodeBlock.Builder code = CodeBlock.builder();
    for (AnnotatedMember label : model.all(MemberAnnotation.Kind.LABEL)) {
      code.add(
          ",$Wnew $T($T.class, $L)",
          TypeNames.spi("LabelMember"),
          TypeNames.raw(label.owner()),
          list(label.name(), label.has(AnnotatedMember.Trait.METHOD)));
    }
    return code.build();
  }

  private CodeBlock slots(AnnotatedMember field) {
    MemberAnnotation annotation = field.annotation();
    List<Integer> over = dependences.of(field).domains();
    if (field.isDerived()) {
      return derived(field);
    } else if (field.is(MemberAnnotation.Kind.DOMAIN)) {
      String scheme = annotation.text("scheme");
      CodeBlock mesh =
          CodeBlock.of(
              "meshes.mesh($L)",
              list(
                  over.get(0),
                  field.publicName(),
                  annotation.min(),
                  annotation.max(),
                  annotation.number("points", 101),
                  scheme.isEmpty() ? "BACKWARD" : scheme));
      return declaration("domain", field, List.of(), mesh);
    } else if (field.is(MemberAnnotation.Kind.INFINITE_PARAM)) {
      MemberAnnotation draw = field.annotations().get(1);
      return declaration(
          "parameter",
          field,
          over,
          field.publicName(),
          draw.number("count", 1000),
          draw.number("seed", 0L),
          draw.min(),
          draw.max());
    }
    return declaration(
        field.is(MemberAnnotation.Kind.VARIABLE) ? "design" : "recourse",
        field,
        over,
        annotation.min(),
        annotation.max());
  }

  private CodeBlock derived(AnnotatedMember field) {
    AnnotatedMember of = dependences.source(field);
    CodeBlock source =
        of.has(AnnotatedMember.Trait.METHOD)
            ? CodeBlock.of(
                "layout.method($L)",
                list(
                    model.all(MemberAnnotation.Kind.INTEGRAND).indexOf(of),
                    grid(dependences.of(of).domains())))
            : CodeBlock.of("$L", slot(of));
    List<Integer> along = dependences.along(field);
    Dependence its = dependences.of(field);
    if (field.is(MemberAnnotation.Kind.DERIVATIVE)) {
      return declaration(
          "derivative", field, along, source, its.sampled(), field.annotation().number("order", 1));
    } else if (field.is(MemberAnnotation.Kind.INTEGRAL)) {
      return its.varies() && dependences.isShared(field)
          ? declaration("sharedIntegral", field, along, source, its.sampled(), its.uncertain())
          : declaration("integral", field, along, source, its.varies());
    }
    return declaration("end", field, along, source, field.is(MemberAnnotation.Kind.AT_END));
  }

  private CodeBlock statement(AnnotatedMember method) {
    Dependence its = dependences.of(method);
    for (int event = 0; event < model.events().size(); event++) {
      if (model.events().get(event).methods().contains(method)) {
        return declaration(
            "eventMethod",
            method,
            List.of(),
            its.sampled(),
            its.uncertain(),
            its.differential(),
            event,
            method.annotation().number("atleast", -1));
      }
    }
    return declaration(
        "constraint", method, its.domains(), its.sampled(), its.uncertain(), its.differential());
  }

  private String slot(AnnotatedMember field) {
    return staged.slots().stream()
        .filter(slot -> slot.field().key().equals(field.key()))
        .findFirst()
        .orElseThrow()
        .name();
  }

  private static CodeBlock grid(List<Integer> domains) {
    return CodeBlock.of("layout.grid($L)", list(domains.toArray()));
  }

  /** The numbers of the domains come last. */
  private static CodeBlock declaration(
      String kind, AnnotatedMember member, List<Integer> domains, Object... values) {
    return CodeBlock.of(
        "layout.$L($T.class, $L,$W$L)",
        kind,
        TypeNames.raw(member.owner()),
        Literals.of(member.name()),
        list(Stream.concat(Arrays.stream(values), domains.stream()).toArray()));
  }
}
