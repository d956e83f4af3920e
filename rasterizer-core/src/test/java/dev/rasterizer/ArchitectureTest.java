package dev.rasterizer;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final String API = "dev.rasterizer";

  private static final JavaClasses LIBRARY =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages(API);

  private static final Set<String> VALUES = Set.of("camera", "light", "math", "error");

  /** The other layers that each may use. */
  private static final Map<String, Set<String>> LAYERS =
      Map.of(
          "base", Set.of(),
          "values", Set.of("base"),
          "model", Set.of("base", "values"),
          "io", Set.of("base", "values", "model"),
          "render", Set.of("base", "values", "model"),
          "api", Set.of("base", "values", "model", "io", "render"),
          "tool", Set.of("base", "values", "model", "io", "render", "api"));

  /** The API's face of the golden and comparison tools, and the tools' door into the API. */
  private static final Set<String> MAY_CALL_TOOLS =
      Set.of("Golden", "GoldenSuite", "SuiteResult", "Comparison", "Tolerance", "InternalAccess");

  /** The members of Math whose results the specification fixes to the last bit. */
  private static final Set<String> EXACT_MATH =
      Set.of(
          "abs",
          "min",
          "max",
          "signum",
          "copySign",
          "floor",
          "ceil",
          "rint",
          "round",
          "sqrt",
          "scalb",
          "getExponent",
          "floorDiv",
          "floorMod",
          "addExact",
          "multiplyExact",
          "toIntExact");

  @Test
  void everyClassIsInALayerAndUsesOnlyThoseItMay() {
    List<String> faults = new ArrayList<>();
    for (JavaClass each : LIBRARY) {
      assertThat(LAYERS).as(each.getName()).containsKey(layerOf(each));
      for (Dependency use : each.getDirectDependenciesFromSelf()) {
        if (!isAllowed(each, use.getTargetClass().getBaseComponentType())) {
          faults.add(use.getDescription());
        }
      }
    }
    assertThat(faults).isEmpty();
  }

  private static boolean isAllowed(JavaClass user, JavaClass used) {
    if (!used.getPackageName().startsWith(API)) {
      return true;
    }
    String from = layerOf(user);
    String to = layerOf(used);
    return from.equals(to) || LAYERS.get(from).contains(to) || mayCallTools(user);
  }

  private static boolean mayCallTools(JavaClass user) {
    return MAY_CALL_TOOLS.contains(user.getName().substring(API.length() + 1).split("\\$", 2)[0]);
  }

  private static String layerOf(JavaClass type) {
    if (type.getPackageName().equals(API)) {
      return "api";
    }
    String top = type.getPackageName().substring(API.length() + 1).split("\\.", 2)[0];
    return VALUES.contains(top) ? "values" : top;
  }

  @Test
  void packagesFormNoCycle() {
    slices()
        .matching("dev.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(
            describe("the API's face of a tool", ArchitectureTest::mayCallTools),
            JavaClass.Predicates.resideInAPackage(API + ".tool.."))
        .check(LIBRARY);
  }

  @Test
  void onlyTheRendererMakesAnEngine() {
    classes()
        .that()
        .haveSimpleName("Engine")
        .should()
        .onlyHaveDependentClassesThat()
        .haveNameMatching(".*\\.(Engine|Renderer)")
        .check(LIBRARY);
  }

  @Test
  void onlyTheViewsKnowTheKindsOfCamera() {
    noClasses()
        .that()
        .resideInAPackage(API + ".render..")
        .and()
        .resideOutsideOfPackage(API + ".render.view")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(API + ".camera")
        .check(LIBRARY);
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(LIBRARY.stream().filter(JavaClass::isTopLevelClass).map(JavaClass::getSimpleName))
        .filteredOn(name -> !name.endsWith("-info"))
        .doesNotHaveDuplicates();
  }

  @Test
  void onlyExactOrStrictMathIsUsed() {
    List<JavaAccess<?>> uses = new ArrayList<>();
    for (JavaClass each : LIBRARY) {
      uses.addAll(each.getMethodCallsFromSelf());
      uses.addAll(each.getMethodReferencesFromSelf());
    }
    assertThat(uses)
        .filteredOn(use -> use.getTargetOwner().isEquivalentTo(Math.class))
        .isNotEmpty()
        .filteredOn(use -> !EXACT_MATH.contains(use.getName()))
        .isEmpty();
  }

  @Test
  void theLibraryNeitherPrintsNorExits() {
    NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS.check(LIBRARY);
    noClasses().should().callMethod(System.class, "exit", int.class).check(LIBRARY);
  }
}
