package dev.optgen.processor.random;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.optgen.processor.harness.Expect;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;

/**
 * One random call, which gave what the {@link Contract} says.
 *
 * @param outcome the new object, or what the call threw
 */
record Trial(Object outcome, Contract contract) {
  /**
   * Makes and judges a call, and then a copy of its result if the type has copies.
   *
   * @param client the object that {@code defaultsFrom} takes, or null
   * @param taken the values that the options start from, because the client has them
   */
  static Trial run(Caller caller, Object client, Map<Field, Object> taken, Dice dice)
      throws ReflectiveOperationException {
    RandomType type = caller.type();
    boolean inFamily = caller.family() != null;
    Map<Field, Object> start = new HashMap<>(taken);
    type.fields().stream()
        .filter(Field::required)
        .forEach(field -> start.put(field, Step.value(field, dice)));
    List<Step> steps = Step.random(dice, type, inFamily);
    boolean byBuilder = type.builder() != RandomType.Builder.NONE && dice.oneIn(2);
    Object built =
        byBuilder ? caller.build(null, start, steps) : caller.construct(client, start, steps);
    Trial trial = new Trial(built, new Contract(type, taken.keySet(), start, false, steps));
    trial.judge(caller, steps + " from " + taken);
    if (type.copy() && trial.succeeded()) {
      List<Step> changes = Step.random(dice, type, inFamily);
      new Trial(
              byBuilder ? caller.build(built, Map.of(), changes) : caller.copy(built, changes),
              new Contract(type, taken.keySet(), trial.contract.values(), true, changes))
          .judge(caller, changes + " in a copy after " + steps);
      trial.judge(caller, steps + " and a copy");
    }
    return trial;
  }

  boolean succeeded() {
    return contract.problems().isEmpty();
  }

  /** The object must have the values of the contract, or the failure its problems. */
  void judge(Caller caller, String call) throws ReflectiveOperationException {
    List<String> problems =
        outcome instanceof Throwable failure ? Expect.optionsAtFault(failure) : List.of();
    assertWithMessage("%s gave %s", call, outcome).that(problems).isEqualTo(contract.problems());
    if (problems.isEmpty()) {
      for (Map.Entry<Field, Object> expected : contract.values().entrySet()) {
        Field field = expected.getKey();
        assertWithMessage("%s after %s", field.name(), call)
            .that(caller.read(outcome, field))
            .isEqualTo(caller.real(field, expected.getValue()));
        if (contract.isSorted(field)) {
          assertThat(caller.read(outcome, field)).isInstanceOf(SortedSet.class);
        }
      }
    }
  }
}
