package dev.optgen.processor.random;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.optgen.processor.harness.Compiler;
import dev.optgen.processor.harness.Folders;
import dev.optgen.processor.harness.Job;
import dev.optgen.processor.harness.Message;
import dev.optgen.processor.harness.Result;
import java.io.IOException;
import java.net.URLClassLoader;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;

/**
 * Random types must be refused with the errors that the contract predicts, or compile without a
 * warning and behave as it says. Each try is {@value #TYPES} types on both compilers and in both
 * dialects; {@code -Djqwik.tries.default=250} makes a long run, and {@code -Doptgen.seed=7} one
 * with other types.
 */
class RandomTypesTest {
  private static final int TYPES = 20;
  private static final int CALLS = 12;

  @Provide
  Arbitrary<Long> seeds() {
    return Arbitraries.randomValue(Random::nextLong);
  }

  @Property(seed = "20", shrinking = ShrinkingMode.OFF)
  void behaveAsTheContractSays(@ForAll("seeds") long seed) throws IOException {
    Dice dice = Dice.seeded(seed);
    Map<Boolean, List<RandomType>> byValidity =
        IntStream.range(0, TYPES)
            .mapToObj(i -> RandomType.random(dice, "p" + i))
            .collect(Collectors.partitioningBy(type -> type.faults().isEmpty()));
    for (Compiler compiler : List.of(Compiler.JAVAC, Compiler.ECJ)) {
      for (RandomType type : byValidity.get(false)) {
        assertRefused(type, job(compiler, List.of(type)).compile());
      }
      assertAllBehave(byValidity.get(true), types -> job(compiler, types), dice);
    }
    Map<Boolean, List<RandomType>> byAge =
        byValidity.get(true).stream().collect(Collectors.partitioningBy(RandomType::isOld));
    assertAllBehave(byAge.get(false), types -> job(Compiler.PORTABLE, types), dice);
    assertAllBehave(
        byAge.get(true),
        types -> job(seed % 2 == 0 ? Compiler.JAVAC : Compiler.ECJ, types).release(11),
        dice);
  }

  private static void assertAllBehave(
      List<RandomType> types, Function<List<RandomType>, Job> job, Dice dice) throws IOException {
    if (types.isEmpty()) {
      return;
    }
    Result result = job.apply(types).compile().assertClean();
    try (URLClassLoader loader = result.loader()) {
      for (RandomType type : types) {
        try {
          for (int call = 0; call < CALLS; call++) {
            Trial.run(new Caller(type, null, loader), null, Map.of(), dice);
          }
        } catch (AssertionError | ReflectiveOperationException | RuntimeException failure) {
          throw new AssertionError(
              failure + " on " + result.job().compiler() + " in\n" + new Sources(type).all(),
              failure);
        }
      }
    }
    Folders.emptied(result.output().getParent());
  }

  private static Job job(Compiler compiler, List<RandomType> types) {
    return new Job(
        compiler, types.stream().flatMap(type -> new Sources(type).all().stream()).toList());
  }

  private static void assertRefused(RandomType type, Result result) {
    String context = result.messages() + " for\n" + new Sources(type).all();
    assertWithMessage("%s", context)
        .that(
            result.messages().stream()
                .anyMatch(
                    message ->
                        message.isError()
                            && type.faults().stream().anyMatch(message.text()::contains)))
        .isTrue();
    for (Message message : result.messages()) {
      // A builder of the user's misses its superclass.
      if (!message.file().equals("Maker.java")) {
        assertWithMessage("%s", context).that(message.text()).containsMatch("^(option|method) '");
      }
    }
  }
}
