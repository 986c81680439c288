package dev.optgen.spring;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.BeanCreationException;
import org.springframework.boot.Banner;
import org.springframework.boot.SpringBootVersion;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;

/** Starts Spring Boot with {@code application.yml}, a profile, and the variables of the POM. */
class ApplicationTest {
  @Configuration(proxyBeanMethods = false)
  static class Application {
    @Bean
    Shop shop(Environment environment) throws IOException {
      return ShopOptions.newShop(ShopOptions.fromInput(SpringInput.of(environment, "shop")));
    }
  }

  private static Shop start(String profile, String... args) {
    SpringApplicationBuilder application =
        new SpringApplicationBuilder(Application.class)
            .bannerMode(Banner.Mode.OFF)
            .properties("logging.level.root=off")
            .profiles(profile);
    try (var context = application.run(args)) {
      return context.getBean(Shop.class);
    }
  }

  @Test
  void runsOnTheVersionThatThePomAsksFor() {
    assertThat(SpringBootVersion.getVersion()).isEqualTo(System.getProperty("boot.version"));
  }

  @Test
  void filesProfilesVariablesAndFlagsAreLayered() {
    Map<String, String> levels =
        Map.of(
            "com.acme", "WARN", "com.acme.db", "TRACE", "root", "INFO", "org.hibernate", "ERROR");

    assertThat(start("live", "--shop.max=4"))
        .isEqualTo(
            new Shop(
                4, 5, "v4", "", levels, List.of(new Shop.Node("c", 80, List.of())), List.of()));
  }

  @Test
  void problemsStopTheStartAndNameTheirOrigin() {
    Throwable problems =
        assertThrows(BeanCreationException.class, () -> start("broken")).getRootCause();

    assertThat(problems)
        .hasMessageThat()
        .containsMatch("max: must be at least 1, got 0.*application.yml] - 15:8");
    assertThat(problems).hasMessageThat().containsMatch("levles.root.*application.yml] - 17:11");
  }
}
