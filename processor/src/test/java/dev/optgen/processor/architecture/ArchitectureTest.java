package dev.optgen.processor.architecture;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import dev.optgen.processor.OptgenProcessor;
import dev.optgen.processor.harness.Folders;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Modifier;
import org.junit.jupiter.api.Test;

/** Data goes one way: read, model, write. */
class ArchitectureTest {
  private static final String ROOT = "dev.optgen.processor";
  private static final int MOST_FILES = 25;

  /** A package uses only those before it, so there can be no circle between packages. */
  private static final List<String> LAYERS =
      List.of(
          ROOT + ".model.provenance",
          ROOT + ".model",
          ROOT + ".model.api",
          ROOT + ".read.mirror",
          ROOT + ".read.diagnostic",
          ROOT + ".read.doc",
          ROOT + ".read.facts",
          ROOT + ".read.origin",
          ROOT + ".read.naming",
          ROOT + ".read.shape",
          ROOT + ".read.value",
          ROOT + ".read.validate",
          ROOT + ".read.jackson",
          ROOT + ".read",
          ROOT + ".write.code",
          ROOT + ".write.unit",
          ROOT + ".write.dialect",
          ROOT + ".write.value",
          ROOT + ".write.option",
          ROOT + ".write.member",
          ROOT + ".write.construct",
          ROOT + ".write.object",
          ROOT + ".write.text",
          ROOT + ".write",
          ROOT + ".calls",
          ROOT);

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .importPath(Folders.locate(OptgenProcessor.class))
          .that(resideInAnyPackage(ROOT + ".."));

  private static void forbid(String from, DescribedPredicate<JavaClass> targets) {
    noClasses().that().resideInAPackage(from).should().dependOnClassesThat(targets).check(CLASSES);
  }

  @Test
  void everyPackageIsALayerAndUsesOnlyThoseBeforeIt() {
    List<String> upwards = new ArrayList<>();
    for (JavaClass type : CLASSES) {
      assertThat(LAYERS).contains(type.getPackageName());
      for (Dependency dependency : type.getDirectDependenciesFromSelf()) {
        String target = dependency.getTargetClass().getPackageName();
        if (LAYERS.indexOf(target) > LAYERS.indexOf(type.getPackageName())) {
          upwards.add(dependency.getDescription());
        }
      }
    }
    assertThat(upwards).isEmpty();
  }

  @Test
  void readingAndWritingMeetOnlyInTheModel() {
    forbid(ROOT + ".write..", resideInAnyPackage(ROOT + ".read.."));
  }

  @Test
  void noFilesOfAStageFormACircle() {
    SliceAssignment byFile =
        new SliceAssignment() {
          @Override
          public SliceIdentifier getIdentifierOf(JavaClass type) {
            return type.getName().matches(ROOT + "\\.(read|write)\\..*")
                    && !isKindOf(type)
                    && !isContext(type)
                ? SliceIdentifier.of(type.getName().replaceFirst("\\$.*", ""))
                : SliceIdentifier.ignore();
          }

          @Override
          public String getDescription() {
            return "the files of the two stages";
          }
        };
    slices().assignedFrom(byFile).should().beFreeOfCycles().check(CLASSES);
  }

  /** The context of a draft names its parts only to hand them to each other, which is no circle. */
  private static boolean isContext(JavaClass type) {
    return type.getSimpleName().equals("DraftContext");
  }

  /** A sealed interface names its kinds, which is no circle. */
  private static boolean isKindOf(JavaClass type) {
    return type.getRawInterfaces().stream().anyMatch(each -> each.reflect().isSealed());
  }

  @Test
  void noPackageIsCrowded() {
    Map<String, Long> files =
        CLASSES.stream()
            .filter(type -> type.isTopLevelClass() && !type.getName().endsWith("package-info"))
            .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting()));

    files.forEach((name, count) -> assertWithMessage(name).that(count).isAtMost(MOST_FILES));
  }

  @Test
  void theModelAndTheWritersSeeNothingOfTheCompiler() {
    DescribedPredicate<JavaClass> compiler =
        resideInAnyPackage(
                "javax.lang.model..",
                "javax.annotation.processing..",
                "javax.tools..",
                "com.sun.source..")
            .and(DescribedPredicate.not(belongToAnyOf(Modifier.class, SourceVersion.class)))
            // Varargs make an array of modifiers.
            .and(DescribedPredicate.not(JavaClass.Predicates.equivalentTo(Modifier[].class)));
    forbid(ROOT + ".model..", compiler);
    forbid(ROOT + ".write..", compiler);
    noClasses()
        .that()
        .haveSimpleName("Violations")
        .should()
        .dependOnClassesThat(compiler)
        .check(CLASSES);
  }

  @Test
  void onlyPublicCompilerApisAreUsed() {
    forbid(ROOT + "..", resideInAnyPackage("com.sun.tools..", "jdk.internal..", "org.eclipse.."));
  }
}
