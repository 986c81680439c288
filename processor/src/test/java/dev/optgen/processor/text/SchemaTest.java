package dev.optgen.processor.text;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SpecVersion;
import dev.optgen.processor.harness.Compiler;
import dev.optgen.text.Schema;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URLClassLoader;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.configurationmetadata.ConfigurationMetadataProperty;
import org.springframework.boot.configurationmetadata.ConfigurationMetadataRepositoryJsonBuilder;

/** {@code schema()}, whose files are held to a real validator and to Spring's own reader. */
class SchemaTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final JsonSchemaFactory VALIDATORS =
      JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012);

  private static URLClassLoader loader;
  private static Schema schema;

  @BeforeAll
  static void generate() throws IOException, ReflectiveOperationException {
    loader =
        Compiler.JAVAC
            .clean(
                "@Options(text = true) public record Node(String url, @Opt(defaultValue = \"1\", min = \"1\") int maxWeight, @Opt List<Node> children) {}",
                """
                @Options(all = true, text = true)
                public class App {
                  public enum Mode { FAST, VERY_SAFE }

                  /** Most "open" connections: a|b. Not *all*, and no {@code <b>}. */
                  @Opt(min = "1", max = "99") int maxSize = 2 * 5;

                  @Opt(min = "1s") Duration idle = Duration.ofSeconds(90);
                  @Opt(unit = "B", max = "1k") long body = 1024;
                  Mode mode = Mode.VERY_SAFE;
                  boolean debug;
                  @Opt(pattern = "[a-z`|\\\\n]+", maxSize = 9) String title = "a`|\\nb";
                  @Opt(secret = true) String token = "sesame";
                  @Deprecated List<@jakarta.validation.constraints.Min(1) Integer> ports = List.of(80);
                  @Opt(maxSize = 1) List<Node> upNodes;
                  Map<String, Node> tenants;
                  Map<String, List<String>> headers;
                  Runnable hook = () -> {};
                }
                """)
            .loader();
    schema = (Schema) loader.loadClass("acme.AppOptions").getMethod("schema").invoke(null);
  }

  @AfterAll
  static void close() throws IOException {
    loader.close();
  }

  private static JsonNode json(String text) throws IOException {
    return JSON.readTree(text.replace('\'', '"'));
  }

  private static JsonSchema validator() throws IOException {
    return VALIDATORS.getSchema(JSON.readTree(schema.toJsonSchema()));
  }

  @Test
  void settingsAreInOrder() {
    List<Schema.Setting> settings = schema.settings();
    assertThat(settings.stream().map(Schema.Setting::key))
        .containsExactly(
            "max-size",
            "idle",
            "body",
            "mode",
            "debug",
            "title",
            "token",
            "ports",
            "up-nodes[*].url",
            "up-nodes[*].max-weight",
            "up-nodes[*].children[*]",
            "tenants.*.url",
            "tenants.*.max-weight",
            "tenants.*.children[*]",
            "headers.*")
        .inOrder();
    assertThat(settings.get(0).description())
        .isEqualTo("Most \"open\" connections: a|b. Not *all*, and no <b>.");
    assertThat(settings.get(0).limits()).isEqualTo("at least 1, at most 99");
    assertThat(settings.get(1).defaultText()).isEqualTo(Optional.of("1m30s"));
    assertThat(settings.stream().filter(Schema.Setting::secret).map(Schema.Setting::key))
        .containsExactly("token");
    assertThat(settings.stream().filter(Schema.Setting::deprecated).map(Schema.Setting::key))
        .containsExactly("ports");
    assertThat(settings.stream().filter(Schema.Setting::required).map(Schema.Setting::key))
        .containsExactly("up-nodes[*].url", "tenants.*.url");
    assertThat(schema.settings()).isEqualTo(settings);
  }

  @Test
  void nothingShowsASecret() {
    assertThat(
            schema
                + schema.toMarkdown("APP")
                + schema.toJsonSchema()
                + schema.toSpringMetadata("app"))
        .doesNotContain("sesame");
  }

  @Test
  void commentsAndDefaultsStayTextInMarkdown() {
    assertThat(schema.toMarkdown("APP").lines().toList())
        .containsAtLeast(
            "| `max-size` | `APP_MAX_SIZE` | integer | `10` | at least 1, at most 99 | Most \"open\" connections: a\\|b. Not \\*all\\*, and no \\<b\\>. |",
            "| `mode` | `APP_MODE` | FAST\\|VERY\\_SAFE | `VERY_SAFE` |  |  |",
            "| `token` | `APP_TOKEN` | text |  |  | Secret. |",
            "| `up-nodes[*].url` | `APP_UP_NODES_*_URL` | text | required |  |  |",
            "| `tenants.*.url` |  | text | required |  |  |")
        .inOrder();
    assertThat(schema.toMarkdown("APP")).contains("| `` a`\\|\\nb `` |");
  }

  @Test
  void theJsonSchemaIsOneAndAcceptsItsOwnDefaults() throws IOException {
    JsonNode own = JSON.readTree(schema.toJsonSchema());
    // The validator has the meta-schema among its own resources.
    assertThat(
            VALIDATORS.getSchema(SchemaLocation.of("classpath:draft/2020-12/schema")).validate(own))
        .isEmpty();
    var defaults = JSON.createObjectNode();
    own.get("properties")
        .properties()
        .forEach(each -> defaults.set(each.getKey(), each.getValue().get("default")));
    assertThat(defaults.get("ports")).isEqualTo(json("[80]"));
    assertThat(defaults.get("title").asText()).isEqualTo("a`|\nb");
    assertThat(validator().validate(defaults)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{}",
        "{'maxSize': 99, 'other': 1}",
        "{'max-size': '${MAX}', 'mode': '${MODE}', 'title': '${T}'}",
        "{'title': '${A_LONG_PLACEHOLDER}', 'debug': 1}",
        "{'max-size': null, 'mode': null}",
        "{'mode': 'very_safe', 'debug': 'yes', 'body': '1k', 'ports': '1, 2'}",
        "{'upNodes': [{'children': [{'maxWeight': 1}]}]}",
        "{'headers': {'a': ['b'], 'c': 'd'}}"
      })
  void theJsonSchemaAccepts(String file) throws IOException {
    assertThat(validator().validate(json(file))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'max-size': 0}",
        "{'maxSize': 100}",
        "{'max-size': 'many'}",
        "{'max-size': 1.5}",
        "{'mode': 'SLOW'}",
        "{'debug': 'maybe'}",
        "{'debug': 2}",
        "{'body': 1025}",
        "{'title': 'A'}",
        "{'title': 'aaaaaaaaaa'}",
        "{'ports': [0]}",
        "{'up-nodes': [{}, {}]}",
        "{'up-nodes': 'a'}",
        "{'upNodes': [{'children': [{'max-weight': 0}]}]}",
        "{'tenants': {'a': {'children': [{'maxWeight': 0}]}}}"
      })
  void theJsonSchemaRefuses(String file) throws IOException {
    assertWithMessage(file).that(validator().validate(json(file))).isNotEmpty();
  }

  @Test
  void anEditorIsOfferedOneSpellingOfEachKeyAndValue() throws IOException {
    JsonNode keys = JSON.readTree(schema.toJsonSchema()).get("properties");
    assertThat(keys.has("max-size")).isTrue();
    assertThat(keys.has("maxSize")).isFalse();
    assertThat(keys.get("mode").findValue("enum")).isEqualTo(json("['FAST', 'VERY_SAFE']"));
    assertThat(keys.get("debug").findValues("enum")).isEmpty();
  }

  @Test
  void springReadsTheMetadata() throws IOException {
    Map<String, ConfigurationMetadataProperty> properties =
        ConfigurationMetadataRepositoryJsonBuilder.create(
                new ByteArrayInputStream(schema.toSpringMetadata("app").getBytes(UTF_8)))
            .build()
            .getAllProperties();
    assertThat(properties.keySet())
        .containsExactly(
            "app.max-size",
            "app.idle",
            "app.body",
            "app.mode",
            "app.debug",
            "app.title",
            "app.token",
            "app.ports",
            "app.up-nodes",
            "app.tenants",
            "app.headers");
    assertThat(properties.get("app.max-size").getType()).isEqualTo("java.lang.Integer");
    assertThat(properties.get("app.max-size").getDefaultValue()).isEqualTo(10);
    assertThat(properties.get("app.max-size").getDescription())
        .isEqualTo(schema.settings().get(0).description());
    assertThat(properties.get("app.title").getDefaultValue()).isEqualTo("a`|\nb");
    assertThat(properties.get("app.mode").getHints().getValueHints()).hasSize(2);
    assertThat(properties.get("app.ports").isDeprecated()).isTrue();
    assertThat(properties.get("app.headers").getType())
        .isEqualTo("java.util.Map<java.lang.String,java.util.List<java.lang.String>>");
  }
}
