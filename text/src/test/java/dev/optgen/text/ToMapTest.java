package dev.optgen.text;

import static com.google.common.truth.Truth.assertThat;
import static dev.optgen.text.Tables.app;

import dev.optgen.text.Tables.MaxConn;
import dev.optgen.text.Tables.Tags;
import dev.optgen.text.Tables.Title;
import dev.optgen.text.Tables.Tls;
import dev.optgen.text.Tables.Value;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ToMapTest {
  private static Map<String, String> toMap(Object... options) {
    return app().toMap(Arrays.asList(options));
  }

  private static Map<String, String> written(Form<?> form, Object value) {
    return Tables.single(form).toMap(List.of(new Value(value)));
  }

  @Test
  void theLastOptionWinsAndKeysComeInDeclarationOrder() {
    assertThat(toMap(new Title("a"), null, "an adder", new MaxConn(1), new MaxConn(2)))
        .containsExactly("maxConn", "2", "title", "a")
        .inOrder();
  }

  @Test
  void aLaterValueWithoutTextDropsTheKey() {
    assertThat(toMap(new Title("a"), new Title(null))).isEmpty();
    assertThat(toMap(new Tags(List.of("a")), new Tags(Arrays.asList("a", null)))).isEmpty();
    assertThat(written(Form.optionalOf(Form.of(int.class)), Optional.empty())).isEmpty();
    assertThat(written(Form.of(BigDecimal.class), new BigDecimal("1e20000"))).isEmpty();
  }

  @Test
  void aListFormWritesAnyCollection() {
    assertThat(written(Form.listOf(Form.of(int.class)), new ArrayDeque<>(List.of(1, 2))))
        .containsExactly("v", "1, 2");
  }

  @Test
  void aSourceAddsToAGroupAndAnExplicitOptionReplacesIt() {
    Object source = app().fromArgs("--tls.verify", "--timeout=90s");
    Tls explicit = new Tls(Arrays.asList(null, Tables.tls().fromArgs("--cert=a")));
    assertThat(toMap(explicit, source))
        .containsExactly("timeout", "1m30s", "tls.cert", "a", "tls.verify", "true");
    assertThat(toMap(source, explicit)).containsExactly("timeout", "1m30s", "tls.cert", "a");
    assertThat(toMap(explicit, new Tls(List.of()))).isEmpty();
  }

  @Test
  void aUserTypeIsWrittenOnlyIfItReadsBack() {
    record Loud(String text) {}
    assertThat(written(Form.parsedBy("Long", Long::valueOf), 5L)).containsExactly("v", "5");
    assertThat(written(Form.parsedBy("Octal", text -> Long.valueOf(text, 8)), 10L)).isEmpty();
    assertThat(written(Form.parsedBy("Octal", text -> Long.valueOf(text, 8)), 9L)).isEmpty();
    assertThat(written(Form.parsedBy("Loud", Loud::new), new Loud("a"))).isEmpty();
  }

  @Test
  void aTypeWithoutEqualsIsComparedByItsText() {
    assertThat(written(Form.parsedBy("Builder", StringBuilder::new), new StringBuilder("a")))
        .containsExactly("v", "a");
    assertThat(written(Form.parsedBy("Object", text -> new Object()), new Object())).isEmpty();
  }
}
