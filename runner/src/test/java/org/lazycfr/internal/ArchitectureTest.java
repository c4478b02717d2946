package org.lazycfr.internal;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import org.lazycfr.api.Stable;
import org.lazycfr.engine.LazyCfr;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.plugin.PluginJar;
import org.lazycfr.internal.run.AutoSolver;
import org.lazycfr.internal.run.BuildLimit;
import org.lazycfr.internal.run.Engine;
import org.lazycfr.internal.run.Forms;

/** The rules of docs/architecture.md that Maven's enforcer cannot see. */
class ArchitectureTest {
  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("/fixtures/"))
          .importPackages("org.lazycfr");

  @Test
  void thePublicSurfaceIsTheApiAndTheEntryPoint() {
    classes()
        .that()
        .arePublic()
        .should()
        .resideInAnyPackage(
            "org.lazycfr.api",
            "org.lazycfr.engine",
            "org.lazycfr.suites",
            "org.lazycfr.testkit",
            "org.lazycfr.internal..")
        .check(SOURCE);
    assertThat(SOURCE.getPackage("org.lazycfr.engine").getClasses())
        .filteredOn(type -> !type.isArray() && type.getModifiers().contains(JavaModifier.PUBLIC))
        .extracting(JavaClass::getSimpleName)
        .containsExactlyInAnyOrder(
            "LazyCfr",
            "Solution",
            "Solving",
            "Progress",
            "StopReason",
            "Strategy",
            "Assessment",
            "Laboratory",
            "StrategyTable",
            "SequenceMatrices",
            "Sparse");
  }

  @Test
  void eachPublicTypeSaysWhoNeedsIt() {
    classes()
        .that()
        .arePublic()
        .and()
        .areTopLevelClasses()
        .and()
        .resideOutsideOfPackage("org.lazycfr.internal..")
        .should()
        .beAnnotatedWith(Stable.class)
        .check(SOURCE);
  }

  @Test
  void noPackagesImportEachOtherInACircle() {
    slices().matching("org.lazycfr.(**)").should().beFreeOfCycles().check(SOURCE);
  }

  @Test
  void formsKnowNoFile() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "..form",
            "..numbered",
            "..histories",
            "..ranges",
            "..compact",
            "..growing",
            "..parallel")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("java.nio.file..")
        .check(SOURCE);
  }

  @Test
  void guiceStaysInTheWiring() {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            "org.lazycfr.internal.run", "org.lazycfr.internal.wiring", "org.lazycfr.testkit")
        .and()
        .doNotBelongToAnyOf(LazyCfr.class, Catalog.class, PluginJar.class)
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.google.inject..")
        .check(SOURCE);
  }

  @Test
  void theRunLoopSuitesAndStrategyFilesDoNotKnowAGamesForm() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "org.lazycfr.engine",
            "..run",
            "..checkpoint",
            "..suite",
            "..results",
            "..identity",
            "..backend",
            "..running",
            "..match",
            "..page",
            "..strategy",
            "..report")
        .and()
        .doNotBelongToAnyOf(Forms.class, AutoSolver.class, BuildLimit.class, Engine.class)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..numbered", "..histories", "..ranges", "..compact", "..growing")
        .check(SOURCE);
  }

  @Test
  void theProofUsesNothingThatFindsStrategies() {
    noClasses()
        .that()
        .resideInAPackage("..proof")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..exact", "..lp", "..histories", "..growing", "..numbered")
        .check(SOURCE);
  }

  @Test
  void aClassesNameMeansOneThing() {
    assertThat(
            SOURCE.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  @Test
  void noStaticFieldChanges() {
    fields().that().areStatic().should().beFinal().check(SOURCE);
  }
}
