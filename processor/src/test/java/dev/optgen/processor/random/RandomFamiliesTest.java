package dev.optgen.processor.random;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertAll;

import dev.optgen.processor.harness.AlwaysOn;
import dev.optgen.processor.harness.Compiler;
import dev.optgen.processor.harness.Folders;
import dev.optgen.processor.harness.Job;
import dev.optgen.processor.harness.OnEachCompiler;
import dev.optgen.processor.harness.Result;
import java.io.IOException;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Random families must compile without a warning, and each member must behave as the contract says
 * of any type. {@code -Doptgen.families=100} makes a long run, and {@code -Doptgen.seed=7} one with
 * other families.
 */
class RandomFamiliesTest {
  private static final int FAMILIES = Integer.getInteger("optgen.families", 4);
  private static final int CALLS = 25;

  @OnEachCompiler
  @AlwaysOn({Compiler.ECJ, Compiler.PORTABLE})
  void behaveAsTheContractSays(Compiler compiler) {
    assertAll(IntStream.range(0, FAMILIES).mapToObj(i -> () -> check(compiler, i)));
  }

  private static void check(Compiler compiler, int number) throws IOException {
    Dice dice = Dice.seeded(Dice.seeded(number).random().nextLong() + compiler.ordinal());
    RandomFamily family = RandomFamily.random(dice, "p" + number);
    Job job = new Job(compiler, new FamilySources(family).all());
    Result result = job.compile();
    try (URLClassLoader loader = result.loader()) {
      result.assertClean();
      assertEachAcceptsJustItsOptions(family, loader);
      for (int call = 0; call < CALLS; call++) {
        callEachMember(family, loader, dice);
      }
    } catch (AssertionError | ReflectiveOperationException | RuntimeException failure) {
      throw new AssertionError(failure + " on " + compiler + " in\n" + job.sources(), failure);
    }
    Folders.emptied(result.output().getParent());
  }

  private static void assertEachAcceptsJustItsOptions(RandomFamily family, ClassLoader loader)
      throws ReflectiveOperationException {
    for (Member member : family.members()) {
      Caller caller = new Caller(member.type(), family, loader);
      assertThat(caller.option(new Step.None(), false)).isInstanceOf(caller.optionType());
      List<String> accepted = member.options().stream().map(Field::name).toList();
      for (Member other : family.members()) {
        for (Field field : other.options()) {
          Object option =
              caller.option(
                  new Step.Give(field, field.kind().samples.get(0).value()), field.renamed());
          assertWithMessage("%s accepts %s", member.name(), option)
              .that(caller.optionType().isInstance(option))
              .isEqualTo(accepted.contains(field.name()));
        }
      }
    }
  }

  /** An object that a later member can take its defaults from. */
  private record Built(Member member, Caller caller, Trial trial) {}

  private static void callEachMember(RandomFamily family, ClassLoader loader, Dice dice)
      throws ReflectiveOperationException {
    List<Built> built = new ArrayList<>();
    for (Member member : family.leaves()) {
      List<Built> clients =
          built.stream()
              .filter(
                  each -> each.member().lineage().anyMatch(above -> above.equals(member.from())))
              .toList();
      if (member.from() != null && clients.isEmpty()) {
        continue;
      }
      Built client = member.from() == null ? null : dice.pick(clients);
      Caller caller = new Caller(member.type(), family, loader);
      // Many random calls have a problem, and only a good one can be a client.
      for (int attempt = 0; attempt < 4; attempt++) {
        Trial trial =
            Trial.run(
                caller,
                client == null ? null : client.trial().outcome(),
                taken(member, client),
                dice);
        if (trial.succeeded()) {
          built.add(new Built(member, caller, trial));
          break;
        }
      }
      if (client != null) {
        client.trial().judge(client.caller(), "a call that took its values");
      }
    }
  }

  private static Map<Field, Object> taken(Member member, Built client) {
    Map<Field, Object> taken = new HashMap<>();
    for (Field field : member.taken()) {
      client
          .trial()
          .contract()
          .values()
          .forEach(
              (offered, value) -> {
                if (offered.name().equals(field.name())) {
                  taken.put(field, value);
                }
              });
    }
    return taken;
  }
}
