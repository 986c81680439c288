package dev.optgen.text;

import static com.google.common.truth.Truth.assertThat;
import static dev.optgen.text.NamedTables.NUMBER;
import static dev.optgen.text.NamedTables.TEXT;
import static dev.optgen.text.Tables.source;

import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** What the defaults of a group mean for help and for the text that is written. */
class GroupDefaultsTest {
  private record Host(String value) {}

  private record Size(int value) {}

  private record Built(List<Object> contents) {}

  private record Listed(List<Object> contents) {}

  private static Keys<Object> pool() {
    return pool(List.of(new Host("local"), new Size(-1)));
  }

  private static Keys<Object> pool(List<Object> defaults) {
    return new Keys<Object>(Tables.TlsSource::new, () -> defaults)
        .key("host", TEXT, Host.class, Host::new, Host::value, false, "", "")
        .key("size", NUMBER, Size.class, Size::new, Size::value, false, "", "")
        .uncheckedDefault("size");
  }

  private static Built built(String host, int size) {
    return new Built(List.of(new Host(host), new Size(size)));
  }

  private static Keys<Object> app(Supplier<Keys<Object>> pool) {
    return new Keys<Object>(Tables.AppSource::new, () -> List.of(built("outer", -1)))
        .<Object>group(
            "db",
            () -> pool.get().fromArgs(),
            source -> new Listed(List.of(source)),
            option ->
                option instanceof Built value
                    ? value.contents()
                    : option instanceof Listed list ? list.contents() : null,
            Built.class,
            false,
            "");
  }

  private final Keys<Object> restarting = app(GroupDefaultsTest::pool);
  private final Keys<Object> merging = app(GroupDefaultsTest::pool).merging("db");

  @Test
  void aSourceKeepsTheRestOfABuiltValueOnlyIfTheGroupMerges() {
    List<Object> options = List.of(built("a", 1), merging.fromArgs("--db.size=2"));
    assertThat(merging.toMap(options)).containsExactly("db.host", "a", "db.size", "2");
    assertThat(restarting.toMap(options)).containsExactly("db.size", "2");
  }

  @Test
  void theOptionsOfAMergingGroupAreWrittenWithWhatTheyUndo() {
    List<Object> options = List.of(new Listed(List.of(new Size(2))));
    assertThat(merging.toMap(options)).containsExactly("db.host", "local", "db.size", "2");
    assertThat(restarting.toMap(options)).containsExactly("db.size", "2");
  }

  @Test
  void anUncheckedDefaultIsLeftOutOfABuiltValueOnly() {
    assertThat(restarting.toMap(List.of(built("local", -1)))).containsExactly("db.host", "local");
    assertThat(restarting.toMap(List.of(built("a", 1))))
        .containsExactly("db.host", "a", "db.size", "1");
    assertThat(restarting.toMap(List.of(new Listed(List.of(new Size(-1))))))
        .containsExactly("db.size", "-1");
  }

  @Test
  void helpShowsWhatTheKeysStartFrom() {
    assertThat(merging.help()).containsMatch("--db.host +text +outer");
    assertThat(restarting.help()).containsMatch("--db.host +text +local");
    Keys<Object> mandatory = app(() -> pool(List.of(new Size(-1))).mandatory("host"));
    assertThat(mandatory.help()).containsMatch("--db.host +text +required");
    assertThat(mandatory.merging("db").help()).containsMatch("--db.host +text +outer");
  }
}
