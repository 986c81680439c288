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
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.core.env.AbstractEnvironment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.SystemEnvironmentPropertySource;

/** Random layers of files and variables give the record that Spring's own binder gives. */
class BinderOracleTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 300);

  /** For the names of some options, their further key. Spring's binder knows only the name. */
  private static final Map<String, String> FURTHER_KEYS =
      Map.of(
          "version", "mainpeer.release",
          "backup", "spare",
          "openPorts", "listen",
          "levels", "log.levels",
          "tenants", "customers");

  enum Plan {
    FREE,
    PAY_LATER
  }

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
      @Opt(keys = "max.idle") int maxIdle,
      @Opt(defaultValue = "3") @DefaultValue("3") Integer retries,
      @Opt(nullable = true, keys = "main-peer.release") String version,
      @Opt(nullable = true) Peer mainPeer,
      @Opt(nullable = true, keys = "spare") Peer backup,
      @Opt(keys = "listen") List<Integer> openPorts,
      List<Peer> peers,
      @Opt(keys = "log.levels") Map<String, String> levels,
      Map<Integer, String> codes,
      Map<Plan, Integer> limits,
      @Opt(keys = "customers") Map<String, Peer> tenants,
      Map<String, List<String>> roles) {
    Site {
      openPorts = Objects.requireNonNullElse(openPorts, List.of());
      peers = Objects.requireNonNullElse(peers, List.of());
      levels = Objects.requireNonNullElse(levels, Map.of());
      codes = Objects.requireNonNullElse(codes, Map.of());
      limits = Objects.requireNonNullElse(limits, Map.of());
      tenants = Objects.requireNonNullElse(tenants, Map.of());
      roles = Objects.requireNonNullElse(roles, Map.of());
    }
  }

  @Test
  void bothGiveTheSameRecordOrBothRefuse() throws IOException {
    int bound = 0;
    for (int seed = 0; seed < ROUNDS; seed++) {
      Random random = new Random(seed * 7919L);
      List<Layer> layers = new ArrayList<>();
      for (int i = 1 + random.nextInt(4); i > 0; i--) {
        layers.add(new Layer(random, random.nextInt(3) == 0).site());
      }

      Optional<Site> wanted = bySpring(environment(layers, layer -> layer.byName));
      assertWithMessage("seed %s: %s", seed, layers.stream().map(layer -> layer.byAnyKey).toList())
          .that(byOptgen(environment(layers, layer -> layer.byAnyKey)))
          .isEqualTo(wanted);
      bound += wanted.isPresent() ? 1 : 0;
    }
    assertThat(bound).isGreaterThan(ROUNDS * 2 / 3);
    assertThat(bound).isLessThan(ROUNDS);
  }

  private static AbstractEnvironment environment(
      List<Layer> layers, Function<Layer, Map<String, Object>> properties) {
    AbstractEnvironment environment = new AbstractEnvironment() {};
    for (Layer layer : layers) {
      int i = layers.indexOf(layer);
      environment
          .getPropertySources()
          .addLast(
              layer.variables
                  ? new SystemEnvironmentPropertySource(
                      i + "-systemEnvironment", properties.apply(layer))
                  : new MapPropertySource("file " + i, properties.apply(layer)));
    }
    ConfigurationPropertySources.attach(environment);
    return environment;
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
    private final boolean usesFurtherKeys;
    private final int spelling;
    private final Map<String, Object> byName = new LinkedHashMap<>();
    private final Map<String, Object> byAnyKey = new LinkedHashMap<>();

    Layer(Random random, boolean variables) {
      this.random = random;
      this.variables = variables;
      spelling = random.nextInt(6);
      usesFurtherKeys = random.nextInt(3) == 0;
    }

    Layer site() {
      maybe(() -> put("max", number()));
      maybe(() -> put(spelt("max-idle"), number()));
      maybe(() -> put("retries", numberOrEmpty()));
      maybe(() -> put("version", word()));
      maybe(() -> peer(spelt("main-peer")));
      maybe(() -> peer("backup"));
      maybe(() -> list(usesFurtherKeys ? "openPorts" : spelt("open-ports"), this::number));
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
                          oneOf(".a-b", ".ab"),
                          "[x.y]",
                          "[/a]"),
                  word()));
      some(() -> put("codes" + any(".404", "[500]", "[0]"), word()));
      some(
          () ->
              put(
                  "limits" + any(oneOf(".FREE", ".free"), oneOf(".PAY_LATER", ".pay-later")),
                  numberOrEmpty()));
      some(() -> peer("tenants" + any(".acme", ".b", "[a.b]", ".port")));
      some(() -> list("roles" + any(".admin", ".read.only"), this::word));
      if (variables) {
        maybe(() -> put(any("service.host", "port", "max.unknown"), "tcp://10.0.0.1:80"));
      }
      return this;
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
      // Spring passes over a gap after a dot in silence, and takes roles.admin.0 for a role.
      boolean dots = first == 0 && !key.startsWith("roles") && random.nextInt(4) == 0;
      for (int i = first + random.nextInt(3); i >= first; i--) {
        item.accept(key + (dots ? "." + i : "[" + i + "]"));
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

    private Object numberOrEmpty() {
      return random.nextInt(3) == 0 ? any("", "${NOT_SET:}") : number();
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
      return oneOf(dashed, camel, dashed.replace('-', '_'));
    }

    private void put(String key, Object value) {
      String further = key;
      for (Map.Entry<String, String> each : FURTHER_KEYS.entrySet()) {
        further = further.replaceFirst("^" + each.getKey(), each.getValue());
      }
      byName.put(nameOf(key), value);
      byAnyKey.put(nameOf(usesFurtherKeys ? further : key), value);
    }

    private String nameOf(String key) {
      String name = "my.site." + key;
      return variables
          ? name.replaceAll("[]/]", "").replaceAll("[.\\[-]", "_").toUpperCase(Locale.ROOT)
          : name;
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

    /** A source keeps to one spelling of a name, as Spring's choice between two is arbitrary. */
    private String oneOf(String... spellings) {
      return spellings[spelling % spellings.length];
    }

    private String any(String... choices) {
      return choices[random.nextInt(choices.length)];
    }
  }
}
