package fixvenue;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import fixvenue.core.Exchange;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

/** Holds the code to the shape that docs/architecture.md describes. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          // The root package has no code, and a quick build leaves its one file out.
          .withImportOption(
              file -> !file.asURI().getPath().endsWith("/fixvenue/package-info.class"))
          .importUrl(Exchange.class.getProtectionDomain().getCodeSource().getLocation());

  @Test
  void packagesHaveNoCycles() {
    slices().matching("fixvenue.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void eachPackageUsesOnlyWhatItsRowAllows() throws IOException {
    Map<String, Set<String>> used = new TreeMap<>();
    for (JavaClass type : PRODUCT) {
      Set<String> others = used.computeIfAbsent(subject(type), name -> new TreeSet<>());
      type.getDirectDependenciesFromSelf().stream()
          .map(dependency -> dependency.getTargetClass().getBaseComponentType())
          .filter(target -> target.getName().startsWith("fixvenue."))
          .forEach(target -> others.add(subject(target)));
      others.remove(subject(type));
    }
    Map<String, Set<String>> allowed = documentedPackages();
    assertThat(used).containsOnlyKeys(allowed.keySet());
    used.forEach((name, others) -> assertThat(others).as(name).isSubsetOf(allowed.get(name)));
  }

  @Test
  void theCoreKnowsNoFixThreadFileOrClock() {
    classes()
        .that()
        .resideInAPackage("fixvenue.core..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "fixvenue.core..",
            "java.lang",
            "java.lang.invoke",
            "java.lang.runtime",
            "java.time..",
            "java.util",
            "java.util.function",
            "java.util.regex",
            "java.util.stream",
            "org.agrona.collections",
            "org.jspecify..",
            "")
        .check(PRODUCT);
    noClasses()
        .that()
        .resideInAPackage("fixvenue.core..")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Thread.class, Random.class, SplittableRandom.class, java.time.Clock.class)
        .check(PRODUCT);
    assertThat(
            core()
                .flatMap(type -> type.getMethodCallsFromSelf().stream())
                .filter(call -> call.getTargetOwner().getName().startsWith("java."))
                .map(call -> call.getName())
                .distinct())
        .isNotEmpty()
        .doesNotContain("now", "nanoTime", "currentTimeMillis", "random");
  }

  @Test
  void theCoreHasNoFloatingPoint() {
    Stream<JavaClass> types =
        core()
            .flatMap(
                type ->
                    Stream.of(
                            type.getFields().stream().map(JavaField::getRawType),
                            type.getCodeUnits().stream().map(JavaCodeUnit::getRawReturnType),
                            type.getCodeUnits().stream()
                                .flatMap(unit -> unit.getRawParameterTypes().stream()))
                        .flatMap(stream -> stream));
    assertThat(types.map(JavaClass::getSimpleName))
        .contains("long")
        .doesNotContain("double", "float", "Double", "Float");
  }

  @Test
  void onlyTheCoreSeesItsWorkings() {
    noClasses()
        .that()
        .resideOutsideOfPackage("fixvenue.core..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "fixvenue.core.book",
            "fixvenue.core.rules",
            "fixvenue.core.routing",
            "fixvenue.core.desk")
        .check(PRODUCT);
  }

  @Test
  void everyPackageDeclaresItsNullness() {
    assertThat(PRODUCT.stream().map(JavaClass::getPackage).distinct())
        .allMatch(pkg -> pkg.isAnnotatedWith(NullMarked.class));
  }

  /** The table of packages. A row's last cell lists what it may use, and so what those may. */
  private static Map<String, Set<String>> documentedPackages() throws IOException {
    Map<String, Set<String>> allowed = new TreeMap<>();
    Matcher row =
        Pattern.compile("(?m)^\\| `([a-z]+)` \\|.*\\|([^|]*)\\|$")
            .matcher(Files.readString(Path.of("docs/architecture.md")));
    while (row.find()) {
      Set<String> uses = new TreeSet<>();
      Pattern.compile("`([a-z]+)`")
          .matcher(row.group(2))
          .results()
          .forEach(
              name -> {
                uses.add(name.group(1));
                uses.addAll(allowed.get(name.group(1)));
              });
      allowed.put(row.group(1), uses);
    }
    return allowed;
  }

  private static Stream<JavaClass> core() {
    return PRODUCT.stream().filter(type -> subject(type).equals("core"));
  }

  private static String subject(JavaClass type) {
    return type.getPackageName().split("\\.", -1)[1];
  }
}
