package dev.optgen.spring;

import static com.google.common.truth.Truth.assertThat;
import static dev.optgen.spring.ShopOptions.fromInput;
import static dev.optgen.spring.ShopOptions.newShop;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.optgen.text.Input;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.core.env.AbstractEnvironment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.SystemEnvironmentPropertySource;

/** What the binder has no answer to: problems, further keys and the changes of an input. */
class SpringInputTest {
  /** The strongest source comes first. */
  private static Input input(PropertySource<?>... sources) {
    AbstractEnvironment environment = new AbstractEnvironment() {};
    List.of(sources).forEach(environment.getPropertySources()::addLast);
    ConfigurationPropertySources.attach(environment);
    return SpringInput.of(environment, "shop");
  }

  private static PropertySource<?> file(Map<String, Object> properties) {
    return new MapPropertySource("file", properties);
  }

  private static PropertySource<?> variables(Map<String, Object> variables) {
    return new SystemEnvironmentPropertySource("systemEnvironment", variables);
  }

  private static String problems(Input input) {
    return assertThrows(ShopOptions.InvalidOptionsException.class, () -> newShop(fromInput(input)))
        .getMessage();
  }

  @Test
  void aProblemNamesTheVariable() {
    assertThat(
            problems(input(variables(Map.of("SHOP_NODES_0_HOST", "a", "SHOP_NODES_0_PORT", "x")))))
        .containsMatch("nodes\\[0].port: .*SHOP_NODES_0_PORT");
  }

  @Test
  void anUnknownKeyIsAProblemOnlyInTheApplicationsOwnSources() throws IOException {
    PropertySource<?> system = new MapPropertySource("systemProperties", Map.of("shop.home", "/"));
    Input misspelt =
        input(
            file(
                Map.of(
                    "shop.verison",
                    "1",
                    "shop.nodes[0].host",
                    "a",
                    "shop.nodes[0].prot",
                    "1",
                    "other",
                    "1")));

    assertThat(
            newShop(fromInput(input(variables(Map.of("SHOP_PORT", "tcp://10.0.0.1:80")), system))))
        .isEqualTo(newShop());
    assertThat(problems(misspelt)).containsMatch("verison.*\"file\".*version");
    assertThat(problems(misspelt)).contains("prot");
    assertThat(newShop(fromInput(misspelt.ignoreUnknown())).nodes()).hasSize(1);
  }

  @Test
  void aKeyThatOnlyOptgenWouldBindIsAProblem() {
    assertThat(problems(input(file(Map.of("shop.max.idle", "1")))))
        .contains("is not bound by Spring; write max-idle");
  }

  @Test
  void aListWithAGapIsAProblem() {
    Input input = input(variables(Map.of("SHOP_TAGS_1", "b")), file(Map.of("shop.tags[0]", "a")));
    assertThat(problems(input)).containsMatch("SHOP_TAGS_1.* has no element 0");
  }

  @Test
  void aGapAfterADotIsAProblemToo() {
    assertThat(problems(input(file(Map.of("shop.tags.1", "b"))))).contains("has no element 0");
  }

  @Test
  void anEmptyValueIsNotGivenUnlessItsOptionTakesIt() throws IOException {
    Input input =
        input(variables(Map.of("SHOP_MAX", "", "SHOP_VERSION", "")), file(Map.of("shop.max", "5")));
    Shop shop = newShop(fromInput(input));
    assertThat(List.of(shop.max(), shop.version())).containsExactly(10, "");
  }

  @Test
  void twoKeysForAnOptionInOneSourceAreAProblem() {
    assertThat(problems(input(file(Map.of("shop.max-idle", "1", "shop.idle.most", "2")))))
        .containsMatch("maxIdle: .*idle.most");
  }

  @Test
  void aCircularPlaceholderIsAProblemThatQuotesNothing() {
    String problems = problems(input(file(Map.of("shop.token", "sesame${shop.token}"))));
    assertThat(problems).containsMatch("token: .*placeholder");
    assertThat(problems).doesNotContain("sesame");
  }

  @Test
  void ofSeveralKeysForAnOptionTheStrongestSourceWins(@TempDir Path folder) throws IOException {
    String secret = Files.writeString(folder.resolve("token"), "sesame\n").toString();
    Input input =
        input(
            variables(Map.of("SHOP_IDLE_MOST", "2", "SHOP_TOKEN_FILE", secret)),
            file(Map.of("shop.max-idle", "1", "shop.token", "old")));

    Shop shop = newShop(fromInput(input.secretFiles()));

    assertThat(List.of(shop.maxIdle(), shop.token())).containsExactly(2, "sesame");
  }

  @Test
  void valuesThatAreNoStringsBecomeText() throws IOException {
    Shop shop =
        newShop(
            fromInput(
                input(
                    file(
                        Map.of(
                            "shop.version", 2.5, "shop.max", 7L, "shop.tags", new int[] {1, 2})))));
    assertThat(List.of(shop.version(), shop.max(), shop.tags()))
        .containsExactly("2.5", 7, List.of("1", "2"));
  }

  @Test
  void aSourceThatCannotListItsKeysIsAskedForEach() throws IOException {
    Map<String, String> hidden =
        Map.of("shop.max", "2", "shop.nodes[0].host", "a", "shop.nodes[0].spares[0].host", "b");
    PropertySource<?> vault =
        new PropertySource<>("vault") {
          @Override
          public Object getProperty(String name) {
            return hidden.get(name);
          }
        };

    Shop shop = newShop(fromInput(input(vault)));

    assertThat(shop.max()).isEqualTo(2);
    assertThat(shop.nodes())
        .containsExactly(new Shop.Node("a", 80, List.of(new Shop.Node("b", 80, List.of()))));
  }
}
