package dev.optgen.processor.random;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertAll;

import dev.optgen.processor.harness.Compiler;
import dev.optgen.processor.harness.Job;
import dev.optgen.processor.harness.OnEachCompiler;
import dev.optgen.processor.harness.PartialBuild;
import dev.optgen.processor.harness.Result;
import dev.optgen.processor.harness.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each source of a random type gives the same bytes alone as it does with the others. */
class PartialBuildsTest {
  private static final int TYPES = 10;
  private static final int FAMILIES = Integer.getInteger("optgen.families", 3);

  @OnEachCompiler
  void oneSourceAtATime(Compiler compiler) {
    Dice dice = Dice.seeded(14 + compiler.ordinal());
    List<List<Source>> packages =
        IntStream.range(0, TYPES)
            .mapToObj(i -> RandomType.random(dice, "p" + i))
            .filter(type -> type.faults().isEmpty())
            .map(type -> new Sources(type).all())
            .toList();
    assertSameAlone(compiler, packages);
  }

  /** A family is compiled without its groups and builders, and they without it. */
  @OnEachCompiler
  void oneSourceOfAFamilyAtATime(Compiler compiler) {
    Dice dice = Dice.seeded(40 + compiler.ordinal());
    assertSameAlone(
        compiler,
        IntStream.range(0, FAMILIES)
            .mapToObj(i -> new FamilySources(RandomFamily.random(dice, "p" + i)).all())
            .toList());
  }

  @Test
  void aFamilyFromItsClassFile() {
    assertAll(
        IntStream.range(0, FAMILIES)
            .mapToObj(
                i ->
                    () -> {
                      List<Source> sources =
                          new FamilySources(RandomFamily.random(Dice.seeded(70 + i), "p")).all();
                      Result whole = new Job(Compiler.JAVAC, sources).compile().assertClean();
                      PartialBuild.assertSameFromClass(whole, sources.get(sources.size() - 1));
                    }));
  }

  private static void assertSameAlone(Compiler compiler, List<List<Source>> packages) {
    Result whole =
        new Job(compiler, packages.stream().flatMap(List::stream).toList()).compile().assertClean();
    // The packages know nothing of each other, so one compilation takes a source from each.
    Map<Integer, List<Source>> turns = new TreeMap<>();
    for (List<Source> sources : packages) {
      List<Source> annotated =
          sources.stream().filter(each -> each.text().contains("@Opt")).toList();
      for (int i = 0; i < annotated.size(); i++) {
        turns.computeIfAbsent(i, turn -> new ArrayList<>()).add(annotated.get(i));
      }
    }
    assertThat(turns.size()).isAtLeast(2);
    turns.values().forEach(some -> PartialBuild.assertSame(whole, some));
  }
}
