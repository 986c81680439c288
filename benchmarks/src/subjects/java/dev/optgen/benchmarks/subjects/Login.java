package dev.optgen.benchmarks.subjects;

import dev.optgen.Opt;
import dev.optgen.Options;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** A type as a library would publish it: with copies, and a builder whose setters check at once. */
@Options(all = true, copy = true, builder = true, failFast = true)
interface Login {
  @Opt(defaultValue = "guest")
  String user();

  @Opt(defaultValue = "3", min = "1")
  int tries();

  @Opt(defaultValue = "30s", min = "1ms")
  Duration timeout();

  List<String> roles();

  Map<String, String> labels();
}
