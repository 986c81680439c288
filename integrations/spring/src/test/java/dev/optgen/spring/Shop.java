package dev.optgen.spring;

import dev.optgen.Opt;
import dev.optgen.Options;
import java.util.List;
import java.util.Map;

@Options(all = true, text = true)
record Shop(
    @Opt(defaultValue = "10", min = "1") int max,
    @Opt(keys = "idle.most") int maxIdle,
    @Opt(defaultValue = "none") String version,
    @Opt(secret = true, defaultValue = "") String token,
    Map<String, String> levels,
    List<Node> nodes,
    List<String> tags) {

  @Options(all = true, text = true)
  record Node(String host, @Opt(defaultValue = "80") int port, List<Node> spares) {}
}
