package dev.optgen.spring;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.optgen.Opt;
import dev.optgen.Options;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.core.env.AbstractEnvironment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.SystemEnvironmentPropertySource;

/** Random layers of files and variables give the record that Spring's own binder gives. */
class BinderOracleTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 300);

  /** Spring leaves null what optgen leaves empty. */
  @Options(all = true, text = true)
  record Peer(@Opt(nullable = true) String hostName, int port, List<String> tags) {
    Peer {
      tags = Objects.requireNonNullElse(tags, List.of());
    }
  }

  @Options(all = true, text = true, name = "SiteOptions", constructor = "newSite")
  record Site(
      int max,
      int maxIdle,
      @Opt(nullable = true) String version,
      @Opt(nullable = true) Peer mainPeer,
      List<Integer> openPorts,
      List<Peer> peers,
      Map<String, String> levels,
      Map<Integer, String> codes,
      Map<String, Peer> tenants,
      Map<String, List<String>> roles) {
    Site {
      openPorts = Objects.requireNonNullElse(openPorts, List.of());
      peers = Objects.requireNonNullElse(peers, List.of());
      levels = Objects.requireNonNullElse(levels, Map.of());
      codes = Objects.requireNonNullElse(codes, Map.of());
      tenants = Objects.requireNonNullElse(tenants, Map.of());
      roles = Objects.requireNonNullElse(roles, Map.of());
    }
  }

  @Test
  void bothGiveTheSameRecordOrBothRefuse() throws IOException {
    int bound = 0;
    for (int seed = 0; seed < ROUNDS; seed++) {
      Random random = new Random(seed * 7919L);
      AbstractEnvironment environment = new AbstractEnvironment() {};
      List<Map<String, Object>> layers = new ArrayList<>();
      for (int i = 1 + random.nextInt(4); i > 0; i--) {
        boolean variables = random.nextInt(3) == 0;
        Map<String, Object> layer = new Layer(random, variables).site();
        layers.add(layer);
        environment
            .getPropertySources()
            .addLast(
                variables
                    ? new SystemEnvironmentPropertySource(i + "-systemEnvironment", layer)
                    : new MapPropertySource("file " + i, layer));
      }
      ConfigurationPropertySources.attach(environment);

      Optional<Site> wanted = bySpring(environment);
      assertWithMessage("seed %s: %s", seed, layers).that(byOptgen(environment)).isEqualTo(wanted);
      bound += wanted.isPresent() ? 1 : 0;
    }
    assertThat(bound).isGreaterThan(ROUNDS * 2 / 3);
    assertThat(bound).isLessThan(ROUNDS);
  }

  private static Optional<Site> bySpring(AbstractEnvironment environment) {
    try {
      return Optional.of(Binder.get(environment).bindOrCreate("my.site", Site.class));
    } catch (BindException refused) {
      return Optional.empty();
    }
  }

  private static Optional<Site> byOptgen(AbstractEnvironment environment) throws IOException {
    try {
      return Optional.of(
          SiteOptions.newSite(SiteOptions.fromInput(SpringInput.of(environment, "my.site"))));
    } catch (SiteOptions.InvalidOptionsException refused) {
      return Optional.empty();
    }
  }

  /** The properties of one source, in the spellings that such a source may use. */
  private static final class Layer {
    private final Random random;
    private final boolean variables;
    private final Map<String, Object> properties = new LinkedHashMap<>();

    Layer(Random random, boolean variables) {
      this.random = random;
      this.variables = variables;
    }

    Map<String, Object> site() {
      maybe(() -> put("max", number()));
      maybe(() -> put(spelt("max-idle"), number()));
      maybe(() -> put("version", word()));
      maybe(() -> peer(spelt("main-peer")));
      maybe(() -> list(spelt("open-ports"), this::number));
      maybe(() -> indexed("peers", this::peer));
      some(
          () ->
              put(
                  "levels"
                      + any(
                          ".root",
                          ".com.acme",
                          ".com.acme.db",
                          ".Com.Acme",
                          ".a-b",
                          ".ab",
                          "[x.y]",
                          "[/a]"),
                  word()));
      some(() -> put("codes" + any(".404", "[500]", "[0]"), word()));
      some(() -> peer("tenants" + any(".acme", ".b", "[a.b]", ".port")));
      some(() -> list("roles" + any(".admin", ".read.only"), this::word));
      if (variables) {
        maybe(() -> put(any("service.host", "port", "max.unknown"), "tcp://10.0.0.1:80"));
      }
      return properties;
    }

    private void peer(String key) {
      put(key + "." + spelt("host-name"), word());
      maybe(() -> put(key + ".port", number()));
      maybe(() -> list(key + ".tags", this::word));
    }

    private void list(String key, Supplier<Object> item) {
      switch (random.nextInt(5)) {
        case 0 -> put(key, "");
        case 1 -> put(key, item.get() + any(",", ", ") + item.get());
        default -> indexed(key, each -> put(each, item.get()));
      }
    }

    private void indexed(String key, Consumer<String> item) {
      int first = random.nextInt(60) == 0 ? 1 : 0;
      for (int i = first + random.nextInt(3); i >= first; i--) {
        item.accept(key + "[" + i + "]");
      }
    }

    private Object number() {
      return switch (random.nextInt(40)) {
        case 0 -> "${NOT_SET}";
        case 1, 2, 3 -> "${NOT_SET:7}";
        case 4, 5, 6 -> variables ? "8" : 8;
        default -> Integer.toString(random.nextInt(100));
      };
    }

    private Object word() {
      return any(
          "a", "b", "no", "1.10", "two words", "${NOT_SET:c}", "${NOT_SET}", "v${my.site.max:0}");
    }

    private String spelt(String dashed) {
      int dash = dashed.indexOf('-');
      String camel =
          dashed.substring(0, dash)
              + Character.toUpperCase(dashed.charAt(dash + 1))
              + dashed.substring(dash + 2);
      return any(dashed, camel, dashed.replace('-', '_'));
    }

    private void put(String key, Object value) {
      String name = "my.site." + key;
      properties.put(
          variables
              ? name.replaceAll("[]/]", "").replaceAll("[.\\[-]", "_").toUpperCase(Locale.ROOT)
              : name,
          value);
    }

    private void maybe(Runnable action) {
      if (random.nextInt(3) == 0) {
        action.run();
      }
    }

    private void some(Runnable action) {
      for (int i = random.nextInt(3); i > 0; i--) {
        action.run();
      }
    }

    private String any(String... choices) {
      return choices[random.nextInt(choices.length)];
    }
  }
}
