package dev.optgen.text;

import static com.google.common.truth.Truth.assertThat;
import static dev.optgen.text.Tables.app;

import dev.optgen.text.Tables.Cert;
import dev.optgen.text.Tables.Title;
import dev.optgen.text.Tables.Value;
import dev.optgen.text.internal.support.KeySpelling;
import java.io.IOException;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HelpTest {
  @Test
  void isAnAlignedTable() {
    assertThat(app().help())
        .isEqualTo(
            """
          Flag          Type            Default  Description
          --max-conn    integer         100      Most connections held open. (at least
                                                 1)
          --timeout     duration        30s
          --debug       boolean         false
          --level       INFO|VERY_LOUD  INFO
          --title       text            ""
          --tags        text,...
          --dir         path
          --pin         integer         ****
          --tls.*       group                    Encryption.
          --tls.cert    text            own.pem
          --tls.verify  boolean
        """);
  }

  @Test
  void wideCellsAndLongSummariesStayWithinEightyColumns() {
    Form<String> choice =
        Form.oneOf(IntStream.range(0, 12).mapToObj(i -> "CHOICE_" + i).toArray(String[]::new));
    Keys<Object> keys =
        new Keys<Object>(
                Tables.AppSource::new,
                () -> List.of(new Title("https://example.com/a/long/path"), new Cert("CHOICE_1")))
            .key(
                "upstreamHTTPServerAddress",
                Form.of(String.class),
                Title.class,
                Title::new,
                Title::value,
                false,
                "",
                "Where requests go. ".repeat(5))
            .key(
                "aNameThatIsTooLongForTheFirstColumn",
                choice,
                Cert.class,
                Cert::new,
                Cert::value,
                false,
                "",
                "")
            .key(
                "start",
                Form.of(OffsetDateTime.class),
                Value.class,
                Value::new,
                Value::value,
                false,
                "",
                "When to start.");
    assertThat(keys.help())
        .isEqualTo(
            """
          Flag                            Type              Default
          --upstream-http-server-address  text
              Where requests go. Where requests go. Where requests go. Where requests
              go. Where requests go. Default: https://example.com/a/long/path
          --a-name-that-is-too-long-for-the-first-column
                                          value             CHOICE_1
              Type: CHOICE_0 | CHOICE_1 | CHOICE_2 | CHOICE_3 | CHOICE_4 | CHOICE_5 |
              CHOICE_6 | CHOICE_7 | CHOICE_8 | CHOICE_9 | CHOICE_10 | CHOICE_11
          --start                         date-time+offset
              When to start.
        """);
  }

  @ParameterizedTest
  @CsvSource({
    "allowedIPs,--allowed-ips",
    "userIDsFile,--user-ids-file",
    "maxHTTPUsers,--max-http-users",
    "_size,--size",
    "tls._max__size_,--tls.max-size",
    "MAX_SIZE,--max-size",
    "sha1Sum,--sha1-sum"
  })
  void spellsFlagsAsWords(String path, String flag) {
    assertThat(KeySpelling.flag(path)).isEqualTo(flag);
  }

  @Test
  void stopsAtACycle() {
    assertThat(Tables.chain().help())
        .isEqualTo(
            """
          Flag      Type     Default  Description
          --x       integer
          --next.*  group             Has the same flags as the top level.
        """);
  }

  @Test
  void doesWithoutDefaultsThatCannotBeRead() {
    AtomicInteger calls = new AtomicInteger();
    Keys<Object> keys =
        new Keys<>(
            Tables.AppSource::new,
            () -> {
              throw new IOException("call " + calls.incrementAndGet());
            });
    assertThat(Tables.add(keys, "port", Form.of(int.class), false).help())
        .endsWith("  --port  integer\n");
    assertThat(calls.get()).isEqualTo(1);
  }

  @Test
  void isEmptyWithoutKeys() {
    assertThat(Tables.empty().help()).isEmpty();
  }
}
