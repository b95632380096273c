package bco;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class ArchitectureTest {
  private static final List<String> LAYERS =
      List.of(
          "exact",
          "geometry",
          "optimise",
          "algorithm",
          "environment",
          "lemmas",
          "format",
          "conformance",
          "report",
          "cli");

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .importUrl(Optimiser.class.getProtectionDomain().getCodeSource().getLocation());

  private static final List<String> CONFORMANCE =
      List.of(
          "number model mistakes search judge audit process challenge operations vectors driver"
              .split(" "));

  @Test
  void eachPackageUsesOnlyThoseBeforeIt() {
    checkLayers("bco.internal.", LAYERS);
    checkLayers("bco.internal.conformance.", CONFORMANCE);
  }

  private static void checkLayers(String prefix, List<String> layers) {
    List<String> patterns = layers.stream().map(layer -> prefix + layer + "..").toList();
    for (int layer = 1; layer < patterns.size(); layer++) {
      noClasses()
          .that()
          .resideInAnyPackage(patterns.subList(0, layer).toArray(String[]::new))
          .should()
          .dependOnClassesThat()
          .resideInAPackage(patterns.get(layer))
          .check(PRODUCT);
    }
  }

  @Test
  void onlyExactKnowsApfloat() {
    noClasses()
        .that()
        .resideOutsideOfPackage("bco.internal.exact")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.apfloat..")
        .check(PRODUCT);
  }
}
