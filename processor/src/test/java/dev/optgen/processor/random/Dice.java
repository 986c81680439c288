package dev.optgen.processor.random;

import java.util.List;
import java.util.Random;

/** Random choices. */
record Dice(Random random) {
  /** The same choices in every run, unless the property {@code optgen.seed} asks for others. */
  static Dice seeded(long seed) {
    return new Dice(new Random(seed + 1000 * Long.getLong("optgen.seed", 0)));
  }

  boolean oneIn(int count) {
    return random.nextInt(count) == 0;
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  String word(String words) {
    return pick(List.of(words.split(" ")));
  }
}
