package dev.optgen.processor.architecture;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The run time of text sources keeps to its layers. */
class RunTimeArchitectureTest {
  private static final String ROOT = "dev.optgen.text";
  private static final int MOST_FILES = 25;
  private static final int LARGEST_CIRCLE = 10;

  /** A package uses only those before it. */
  private static final List<String> LAYERS =
      List.of(
          ROOT + ".internal.support",
          ROOT + ".internal.syntax",
          ROOT + ".internal.file",
          ROOT + ".internal.table",
          ROOT + ".internal.reading",
          ROOT + ".internal.expand",
          ROOT + ".internal.source",
          ROOT + ".internal.building",
          ROOT + ".internal.output",
          ROOT);

  /** For each file, those that it uses. */
  private static final Map<String, Set<String>> USES = new TreeMap<>();

  static {
    for (JavaClass type : new ClassFileImporter().importPackages(ROOT)) {
      if (!type.getName().endsWith("package-info")) {
        Set<String> used = USES.computeIfAbsent(fileOf(type), unused -> new TreeSet<>());
        for (Dependency dependency : type.getDirectDependenciesFromSelf()) {
          if (dependency.getTargetClass().getName().startsWith(ROOT)) {
            used.add(fileOf(dependency.getTargetClass()));
          }
        }
      }
    }
  }

  private static String fileOf(JavaClass type) {
    return type.getName().replaceFirst("\\$.*", "");
  }

  private static String packageOf(String file) {
    return file.substring(0, file.lastIndexOf('.'));
  }

  private static Set<String> reachedFrom(String file) {
    Set<String> reached = new TreeSet<>();
    for (Deque<String> open = new ArrayDeque<>(List.of(file)); !open.isEmpty(); ) {
      USES.get(open.remove()).stream().filter(reached::add).forEach(open::add);
    }
    return reached;
  }

  @Test
  void everyPackageIsALayerAndUsesOnlyThoseBeforeIt() {
    assertThat(USES.keySet().stream().map(RunTimeArchitectureTest::packageOf).distinct())
        .containsExactlyElementsIn(LAYERS);
    USES.forEach(
        (file, used) ->
            assertWithMessage(file)
                .that(
                    used.stream()
                        .filter(
                            each ->
                                LAYERS.indexOf(packageOf(each)) > LAYERS.indexOf(packageOf(file))))
                .isEmpty());
  }

  @Test
  void noPackageIsCrowded() {
    USES.keySet().stream()
        .collect(Collectors.groupingBy(RunTimeArchitectureTest::packageOf, Collectors.counting()))
        .forEach((name, count) -> assertWithMessage(name).that(count).isAtMost(MOST_FILES));
  }

  @Test
  void noCircleIsLarge() {
    for (String file : USES.keySet()) {
      List<String> circle =
          reachedFrom(file).stream().filter(each -> reachedFrom(each).contains(file)).toList();
      assertWithMessage("%s", circle).that(circle.size()).isAtMost(LARGEST_CIRCLE);
    }
  }
}
