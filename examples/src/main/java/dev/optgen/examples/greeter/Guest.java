package dev.optgen.examples.greeter;

import dev.optgen.Opt;
import dev.optgen.Options;
import java.util.Optional;

/** One element of a list in the settings. */
@Options(text = true)
interface Guest {
  /** The name to call the guest by. */
  String name();

  /** The word for this guest, in place of the general one. */
  @Opt
  Optional<String> greeting();
}
