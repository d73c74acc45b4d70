package org.eventopt.acceptance;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaFieldAccess;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The runtime's packages depend on each other as the architecture page says. */
final class LayersTest {
  /** Every package but the API's, from the top down. Each uses only those after it. */
  private static final List<String> LAYERS =
      List.of(
          "spi",
          "internal.report",
          "internal.results",
          "internal.designfile",
          "internal.validation",
          "internal.solve.sweep",
          "internal.solve.diagnosis",
          "internal.solve",
          "internal.tasks",
          "internal.points",
          "internal.scaling",
          "internal.decomposition",
          "internal.decomposition.master.spatial",
          "internal.decomposition.master.mip",
          "internal.decomposition.master.ranges",
          "internal.decomposition.master.relaxation",
          "internal.decomposition.master",
          "internal.decomposition.subproblem",
          "internal.decomposition.bunching",
          "internal.decomposition.cut",
          "internal.decomposition.scenario",
          "internal.search.cuttingplanes",
          "internal.search.branchandbound",
          "internal.search.outerapproximation",
          "internal.search.relaxation",
          "internal.search",
          "internal.local",
          "internal.local.smoothing",
          "internal.local.search",
          "internal.local.program",
          "internal.transform",
          "internal.gdp",
          "internal.logic",
          "internal.polish",
          "internal.export",
          "internal.nlp.interior",
          "internal.model",
          "internal.backend.loading",
          "internal.backend.ipopt",
          "internal.backend.scip",
          "internal.backend.gurobi",
          "internal.backend",
          "internal.csv",
          "internal.sampling",
          "internal.io",
          "internal.simulation",
          "spi.walk",
          "internal.domain",
          "internal.nlp",
          "internal.ldl",
          "internal.expression",
          "internal.program",
          "spi.form",
          "spi.symbolic",
          "internal.numerics");

  private static final String PREFIX = "org.eventopt.";

  private static final JavaClasses RUNTIME =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.eventopt.internal", "org.eventopt.spi");

  @Test
  void everyPackageHasALayer() {
    assertThat(RUNTIME.stream().map(JavaClass::getPackageName).distinct())
        .containsExactlyInAnyOrder(packages(LAYERS));
  }

  @Test
  void packagesDependOnlyDownward() {
    for (int lower = 1; lower < LAYERS.size(); lower++) {
      noClasses()
          .that()
          .resideInAPackage(PREFIX + LAYERS.get(lower))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(LAYERS.subList(0, lower)))
          .check(RUNTIME);
    }
  }

  @Test
  void onlyTheBackEndsKnowASolver() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.eventopt.internal.backend..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "com.sun.jna..",
            "com.gurobi..",
            "org.eventopt.internal.backend.ipopt",
            "org.eventopt.internal.backend.scip",
            "org.eventopt.internal.backend.gurobi")
        .check(RUNTIME);
  }

  @Test
  void aFieldIsSetByTheFileThatOwnsIt() {
    assertThat(
            RUNTIME.stream()
                .flatMap(type -> type.getFieldAccessesFromSelf().stream())
                .filter(access -> access.getAccessType() == JavaFieldAccess.AccessType.SET)
                .filter(
                    access -> !file(access.getOriginOwner()).equals(file(access.getTargetOwner())))
                .map(JavaFieldAccess::getDescription))
        .isEmpty();
  }

  /** The spi reflects on the user's classes, and Gurobi's version has no other source. */
  @Test
  void nothingInternalUsesReflection() {
    noClasses()
        .that()
        .resideInAPackage("org.eventopt.internal..")
        .and()
        .doNotHaveSimpleName("OptionalGurobi")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "java\\.lang\\.reflect\\.(Field|Method|Constructor)"
                + "|java\\.lang\\.invoke\\.(MethodHandles.*|VarHandle)")
        .check(RUNTIME);
  }

  @Test
  void theLibraryPrintsNothing() {
    GeneralCodingRules.NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS.check(RUNTIME);
  }

  private static String[] packages(List<String> layers) {
    return layers.stream().map(layer -> PREFIX + layer).toArray(String[]::new);
  }

  private static String file(JavaClass type) {
    return type.getEnclosingClass().map(LayersTest::file).orElse(type.getName());
  }
}
