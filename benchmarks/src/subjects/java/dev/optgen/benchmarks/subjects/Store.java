package dev.optgen.benchmarks.subjects;

import dev.optgen.Opt;
import dev.optgen.OptionFamily;
import dev.optgen.Options;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** A family whose call starts from the values of its client, and can be copied too. */
@OptionFamily
interface Store {
  /** What a client and its calls have in common. */
  @Options(all = true)
  interface Call {
    @Opt(defaultValue = "guest")
    String user();

    @Opt(defaultValue = "3", min = "1")
    int tries();

    @Opt(defaultValue = "30s", min = "1ms")
    Duration timeout();

    List<String> roles();

    Map<String, String> labels();
  }

  /** The defaults of all calls. */
  @Options
  interface Client extends Call {}

  /** One call. */
  @Options(defaultsFrom = Client.class, copy = true)
  interface Get extends Call {}
}
