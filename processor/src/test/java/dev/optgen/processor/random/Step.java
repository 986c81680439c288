package dev.optgen.processor.random;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** One option in a random call. */
sealed interface Step {
  record Give(Field field, Object value) implements Step {}

  record Add(Field field, String element) implements Step {}

  record Build(Field field, int size) implements Step {}

  /** Options of a layered group: a size and one more note, either of which may be null. */
  record Layer(Field field, Integer size, String note) implements Step {}

  /** A text source with the size of a layered group. */
  record ReadLayer(Field field, int size) implements Step {}

  /** Another step, by the former name of its option. */
  record Formerly(Step step) implements Step {}

  /** A family's {@code none()}. */
  record None() implements Step {}

  /** A text source with one key. A null value stands for text that does not parse. */
  record Read(Field field, String text, Object value) implements Step {}

  /** Calls the overload that sets a number to the length of a text. */
  record Measure(Field field, int length) implements Step {}

  record Poke(boolean fail) implements Step {}

  record Nothing() implements Step {}

  record Bundle(List<Step> steps) implements Step {}

  static List<Step> random(Dice dice, RandomType type, boolean inFamily) {
    List<Field> optional = type.fields().stream().filter(field -> !field.required()).toList();
    List<Step> steps = new ArrayList<>();
    for (Field field : optional) {
      if (field.startValue() == null && !dice.oneIn(6)) {
        steps.add(new Give(field, field.kind().samples.get(0).value()));
      }
    }
    for (int count = dice.below(inFamily ? 6 : 4); count > 0; count--) {
      if (dice.oneIn(30)) {
        steps.add(new Nothing());
      } else if (inFamily && dice.oneIn(8)) {
        steps.add(new None());
      } else if (type.method() && dice.oneIn(4)) {
        steps.add(new Poke(dice.oneIn(4)));
      } else if (!optional.isEmpty()) {
        Field field = dice.pick(optional);
        Step step = on(field, dice, type);
        steps.add(field.renamed() && dice.oneIn(2) ? new Formerly(step) : step);
      }
    }
    Collections.shuffle(steps, dice.random());
    int cut = dice.below(steps.size() + 1);
    return dice.oneIn(2)
        ? steps
        : Stream.concat(
                steps.subList(0, cut).stream(),
                Stream.of(new Bundle(steps.subList(cut, steps.size()))))
            .toList();
  }

  private static Step on(Field field, Dice dice, RandomType type) {
    Kind.Sample sample = dice.pick(field.kind().samples);
    if (field.overload() && dice.oneIn(2)) {
      return new Measure(field, dice.pick(List.of(0, 9, 10)));
    }
    if (field.adder() && dice.oneIn(2)) {
      return new Add(field, dice.oneIn(10) ? null : dice.word("x y"));
    }
    if (field.kind().isLayered() && !dice.oneIn(4)) {
      int size = dice.below(7) - 1;
      return type.text() && dice.oneIn(3)
          ? new ReadLayer(field, size)
          : new Layer(field, dice.oneIn(2) ? size : null, dice.oneIn(2) ? dice.word("x y") : null);
    }
    if (field.kind() == Kind.GROUP && !dice.oneIn(3)) {
      int size = dice.below(4) - 1;
      return type.text() && dice.oneIn(2)
          ? new Read(field, "" + size, size)
          : new Build(field, size);
    }
    if (type.text() && sample.text() != null && dice.oneIn(2)) {
      return field.kind().isPrimitive() && dice.oneIn(3)
          ? new Read(field, "?", null)
          : new Read(field, sample.text(), sample.value());
    }
    return new Give(field, value(field, dice));
  }

  static Object value(Field field, Dice dice) {
    if (!field.kind().isPrimitive() && dice.oneIn(8)) {
      return null;
    }
    return (dice.oneIn(2) ? dice.pick(field.kind().samples) : field.kind().samples.get(0)).value();
  }
}
