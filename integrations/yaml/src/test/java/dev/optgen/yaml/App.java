package dev.optgen.yaml;

import dev.optgen.Opt;
import dev.optgen.Options;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

@Options(all = true, text = true)
record App(
    @Opt(defaultValue = "app") String name,
    List<String> words,
    List<Locale> languages,
    Optional<LocalTime> closes,
    Optional<LocalDate> since,
    Optional<BigDecimal> ceiling,
    Map<String, String> labels,
    List<Node> nodes,
    Optional<Node> leader,
    Map<String, Node> zones,
    Map<String, Map<String, String>> tables,
    @Opt(secret = true, pattern = "[a-z]*") Optional<String> token) {

  @Options(all = true, text = true)
  record Node(
      @Opt(defaultValue = "localhost") String host,
      @Opt(defaultValue = "80", min = "1") int port) {}
}
