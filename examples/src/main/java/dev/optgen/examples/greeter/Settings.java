package dev.optgen.examples.greeter;

import dev.optgen.Opt;
import dev.optgen.Options;
import java.util.List;
import java.util.Optional;

/** The settings of the greeter. The comments below are also its help text and its page. */
@Options(all = true, text = true)
interface Settings {
  /** TCP port to listen on, or 0 for any free one. */
  @Opt(min = "0", max = "65535")
  default int port() {
    return 8080;
  }

  /** The word to greet with. */
  @Opt(minSize = 1)
  default String greeting() {
    return "Hello";
  }

  /** Whether to answer in capitals. */
  boolean shout();

  /** Whom to greet. Without any, the world is greeted. */
  List<Guest> guests();

  /** What a request must send as its bearer token. Without one, anybody may ask. */
  @Opt(secret = true, minSize = 8)
  Optional<String> token();
}
