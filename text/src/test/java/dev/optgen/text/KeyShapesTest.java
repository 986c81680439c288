package dev.optgen.text;

import static com.google.common.truth.Truth.assertThat;
import static dev.optgen.text.NamedTables.NUMBER;
import static dev.optgen.text.NamedTables.TEXT;
import static dev.optgen.text.NamedTables.add;
import static dev.optgen.text.NamedTables.addGroup;
import static dev.optgen.text.NamedTables.service;
import static dev.optgen.text.NamedTables.values;
import static dev.optgen.text.Tables.problem;
import static dev.optgen.text.Tables.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Dots, further keys, entries, indexes, and names that text cannot set. */
class KeyShapesTest {
  @TempDir Path dir;

  private Object file(String text) throws IOException {
    return service().fromProperties(Files.writeString(dir.resolve("a"), text), "");
  }

  @ParameterizedTest
  @ValueSource(strings = {"mainDb.maxSize", "main.db.max.size", "MAIN_DB.max-size", "sql.max.size"})
  void dotsDivideWordsAndGroups(String key) throws IOException {
    for (Object source :
        List.of(
            file(key + "=5"),
            service().fromMap(Map.of(key, "5")),
            service().fromArgs("--" + key, "5"),
            service().fromEnv("", Map.of(key.replace('.', '_'), "5")))) {
      assertThat(values(source)).containsExactly("mainDb.maxSize", 5);
    }
  }

  @Test
  void aFurtherKeyIsTheSameOption() throws IOException {
    assertThat(values(file("log.keep.hours=72"))).containsExactly("retention", Duration.ofDays(3));
    assertThat(values(service().fromEnv("A", Map.of("A_LOG_KEEP_HOURS", "90m"))))
        .containsExactly("retention", Duration.ofMinutes(90));
    assertThat(problem(file("log.keep.hours=1\nretention=2"))).startsWith("retention: given twice");
    assertThat(service().help()).doesNotContain("keep");
  }

  @Test
  void aWholeNameBeatsAnEntryAndTheLongestMapWins() throws IOException {
    assertThat(
            values(
                file(
                    "driver.name=h2\ndriver.pool.Min=1\ndriver.ssl.Mode=a,b=c \ndriver[name]=\nmain.db.hints.x_y=1")))
        .containsExactly(
            "driverName",
            "h2",
            "driverPool",
            Map.of("Min", 1),
            "driver",
            Map.of("ssl.Mode", "a,b=c", "name", ""),
            "mainDb.hints",
            Map.of("x_y", "1"));
  }

  @Test
  void entriesOfFlagsTakeTheirTurnAndVariablesHaveNone() {
    assertThat(values(service().fromArgs("--driver.a=1", "--driver=a=2, b=2", "--driver.b", "3,4")))
        .containsExactly("driver", Map.of("a", "2", "b", "3,4"));
    Keys<Object> switches = add(Tables.empty(), "use", Form.mapOf(TEXT, Form.of(boolean.class)));
    assertThat(values(switches.fromArgs("--use.a", "--no-use.b")))
        .containsExactly("use", Map.of("a", true, "b", false));
    assertThat(values(service().fromEnv("", Map.of("DRIVER_A", "1", "DRIVER.B", "1")))).isEmpty();
  }

  @Test
  void indexesGiveTheOrder() throws IOException {
    Map<String, String> map = new HashMap<>();
    List<String> hosts = new ArrayList<>();
    for (int i = 0; i < 12; i++) {
      hosts.add("a," + i);
      map.put(i % 2 == 0 ? "hosts[" + i + "]" : "hosts." + i, "a," + i);
    }
    assertThat(values(service().fromMap(map))).containsExactly("hosts", hosts);
    assertThat(values(service().fromArgs("--hosts[1]=b", "--hosts.0=x", "--hosts.0=a")))
        .containsExactly("hosts", List.of("a", "b"));
    Map<String, String> env = Map.of("HOSTS_1", "b", "HOSTS_0", "a");
    assertThat(values(service().fromInput(Input.env(env))))
        .containsExactly("hosts", List.of("a", "b"));
    assertThat(values(service().fromEnv("", env))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "hosts[0]=a;hosts[2]=c | hosts: index 1 is missing before key hosts[2]",
        "hosts[999999]=a | hosts: index 0 is missing",
        "hosts[1000000]=a | hosts: the index in key hosts[1000000]",
        "hosts.99999999999=a | hosts: the index in",
        "hosts[-1]=a | hosts: the index in",
        "hosts[0]=a;hosts.00=b | hosts: given twice",
        "hosts=a;hosts[0]=b | hosts: given twice",
        "driver.a=1;driver=b=2 | driver: given twice",
        "driver.a=1;DRIVER.a=2 | driver: given twice",
        "driverPool.a=x | driverPool: \"x\" from key driverPool.a",
        "hosts.first=a | : unknown key",
        "port.0=1 | : unknown key",
        "driver.=1 | : unknown key"
      })
  void partsThatMakeNoWholeAreProblems(String lines, String start) throws IOException {
    assertThat(problem(file(lines.replace(';', '\n')))).startsWith(start);
  }

  @Test
  void theKeyOfAnEntryIsParsed() {
    Keys<Object> keys = add(Tables.empty(), "codes", Form.mapOf(NUMBER, TEXT));
    assertThat(values(keys.fromMap(Map.of("codes.404", "a"))))
        .containsExactly("codes", Map.of(404, "a"));
    assertThat(problem(keys.fromMap(Map.of("codes.x", "a"))))
        .startsWith("codes: the entry's name in key codes.x is not valid");
    assertThat(problem(keys.fromMap(Map.of("codes.1", "a", "codes.01", "b"))))
        .contains("given twice");
  }

  @Test
  void propertiesOverrideTheirDefaultsInAnyShape() {
    Properties defaults = new Properties();
    defaults.putAll(
        Map.of(
            "data.dir",
            "a",
            "hosts[0]",
            "a",
            "driver",
            "a=1",
            "driverPool.a",
            "1",
            "driverPool.b",
            "1"));
    Properties properties = new Properties(defaults);
    properties.putAll(Map.of("dataDir", "b", "hosts", "b", "driver.b", "2", "driver.pool.b", "2"));
    assertThat(values(service().fromProperties(properties, "")))
        .containsExactly(
            "dataDir",
            Path.of("b"),
            "hosts",
            List.of("b"),
            "driver",
            Map.of("b", "2"),
            "driverPool",
            Map.of("a", 1, "b", 2));
  }

  @Test
  void whatTextCannotSetIsNotCalledUnknown() throws IOException {
    assertThat(problem(service().fromArgs("--id", "5")))
        .startsWith("id: flag --id names a required value");
    assertThat(problem(file("clock.zone=UTC")))
        .containsMatch("^clock: key clock.zone .* has no text form");
    assertThat(source(service().fromMap(Map.of("sql.listener", "a"))).unread())
        .containsExactly("mainDb");
    Map<String, String> env = Map.of("ID", "5", "CLOCK", "a");
    assertThat(values(service().fromEnv("", env))).isEmpty();
    assertThat(problem(service().fromInput(Input.env(env))))
        .startsWith("clock: variable CLOCK names an option that has no text form");
    assertThat(values(service().fromInput(Input.map(Map.of("id.other", "a")).ignoreUnknown())))
        .isEmpty();
  }

  @Test
  void aRealKeyWinsOverWhatTextCannotSet() throws IOException {
    Keys<Object> keys =
        add(Tables.empty().withoutText("size", false), "size", NUMBER).requiredValue("dbMaxSize");
    addGroup(keys, "db", NamedTables::database);
    assertThat(values(keys.fromArgs("--size=1", "--db.max.size=2")))
        .containsExactly("size", 1, "db.maxSize", 2);
    assertThat(values(keys.fromInput(Input.env(Map.of("SIZE", "1", "DB_MAX_SIZE", "2")))))
        .containsExactly("size", 1, "db.maxSize", 2);
  }

  @Test
  void aSecondaryKeyGivesWayEverywhere() {
    Keys<Object> keys =
        Tables.withTls(
            Tables.add(Tables.empty(), "tlsCert", NUMBER, false).secondary("tlsCert"), false);
    assertThat(keys.toMap(List.of(keys.fromEnv("", Map.of("TLS_CERT", "a")), new Tables.Value(1))))
        .containsExactly("tls.cert", "a");
    assertThat(problem(keys.fromArgs("--tls-cert=1"))).endsWith("did you mean --tls.cert?");
    assertThat(keys.help()).doesNotContain("--tls-cert");

    Keys<Object> outer =
        addGroup(Tables.empty(), "db", () -> NamedTables.database().secondary("maxSize"));
    assertThat(values(outer.fromArgs("--db.max-size=1"))).containsExactly("db.maxSize", 1);
    add(outer, "dbMaxSize", NUMBER);
    assertThat(values(outer.fromArgs("--db.max-size=1"))).containsExactly("dbMaxSize", 1);
    assertThat(outer.help()).doesNotContain("--db.max-size");
  }

  @Test
  void anAddressThatKubernetesAddedIsSkippedWhereItDoesNotFit() {
    String address = "tcp://10.0.0.1:80";
    Map<String, String> env = Map.of("APP_PORT", address, "APP_SERVICE_HOST", "10.0.0.1");
    assertThat(values(service().fromEnv("APP", env))).isEmpty();
    assertThat(values(add(Tables.empty(), "port", TEXT).fromEnv("APP", env)))
        .containsExactly("port", address);
    assertThat(
            problem(service().fromEnv("APP", Map.of("APP_PORT", address, "DB_SERVICE_HOST", "a"))))
        .startsWith("port: ");
  }
}
