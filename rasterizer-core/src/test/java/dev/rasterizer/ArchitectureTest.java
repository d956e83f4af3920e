package dev.rasterizer;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses LIBRARY =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("dev.rasterizer");

  /** The methods of Math whose results the specification lets differ between machines. */
  private static final Set<String> LOOSE_MATH =
      Set.of(
          "sin", "cos", "tan", "asin", "acos", "atan", "atan2", "sinh", "cosh", "tanh", "exp",
          "expm1", "log", "log10", "log1p", "pow", "cbrt", "hypot", "random");

  @Test
  void packagesDependOneWay() {
    slices().matching("dev.(**)").should().beFreeOfCycles().check(LIBRARY);
  }

  @Test
  void drawingKnowsNothingOfFilesOrTools() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "..pipeline",
            "..geometry",
            "..clip",
            "..raster",
            "..fragment",
            "..texture",
            "..shadow",
            "..shade",
            "..film")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "dev.rasterizer.format..",
            "dev.rasterizer.io",
            "..json",
            "..golden",
            "..camera",
            "..reconstruct")
        .check(LIBRARY);
  }

  @Test
  void onlyExactOrStrictMathIsUsed() {
    noClasses()
        .should()
        .callMethodWhere(
            DescribedPredicate.describe(
                "it may differ between machines", ArchitectureTest::isLoose))
        .check(LIBRARY);
  }

  private static boolean isLoose(JavaMethodCall call) {
    return call.getTargetOwner().isEquivalentTo(Math.class) && LOOSE_MATH.contains(call.getName());
  }

  @Test
  void theLibraryNeitherPrintsNorExits() {
    NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS.check(LIBRARY);
    noClasses().should().callMethod(System.class, "exit", int.class).check(LIBRARY);
  }
}
