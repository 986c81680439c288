package dev.optgen.text;

import static com.google.common.truth.Truth.assertThat;
import static dev.optgen.text.Tables.app;
import static dev.optgen.text.Tables.options;

import dev.optgen.text.Tables.Cert;
import dev.optgen.text.Tables.Tls;
import dev.optgen.text.Tables.Value;
import dev.optgen.text.Tables.Verify;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class GroupsTest {
  @Test
  void theKeysOfAGroupBecomeOneSourceOfTheGroup() {
    for (Object source :
        List.of(
            app().fromMap(Map.of("TLS.cert", "a", "tls.verify", "no")),
            app().fromEnv("APP", Map.of("APP_TLS_CERT", "a", "APP_TLS_VERIFY", "no")),
            app().fromArgs("--no-tls.verify", "--tls.cert", "a"))) {
      assertThat(options(source)).hasSize(1);
      assertThat(options(inner(source)))
          .containsExactly(new Cert("a"), new Verify(false))
          .inOrder();
    }
  }

  @Test
  void eachSourceHasTheProblemsBelowIt() {
    Object source = app().fromArgs("--tls.verify=x");
    assertThat(Tables.problem(source)).startsWith("tls.verify: ");
    assertThat(Tables.problem(inner(source))).startsWith("verify: ");
    assertThat(Tables.source(inner(source)).options()).isEmpty();
  }

  @Test
  void onlyTheOutermostSourceReportsProblemsByMember() {
    Object source = app().fromArgs("--zzz=1", "--tls.verify=x", "--max-conn=x", "--max-conn=y");
    assertThat(Tables.source(source).unread()).containsExactly("maxConn", "tls", "").inOrder();
    assertThat(paths(source, "maxConn")).containsExactly("maxConn", "maxConn");
    assertThat(paths(source, "tls")).containsExactly("tls.verify");
    assertThat(paths(source, "")).containsExactly("");
    assertThat(Tables.source(inner(source)).unread()).containsExactly("verify");
    assertThat(paths(inner(source), "verify")).isEmpty();
  }

  private static List<String> paths(Object source, String name) {
    List<String> paths = new ArrayList<>();
    Tables.source(source).forEachProblem(name, (path, message) -> paths.add(path));
    return paths;
  }

  private static Object inner(Object source) {
    return ((Tls) Tables.source(source).options().get(0)).contents().get(0);
  }

  @Test
  void aTypeMayContainItselfToABoundedDepth() {
    Keys<Object> chain = Tables.chain();
    Map<String, String> deepest = Map.of("next.".repeat(32) + "x", "1");
    assertThat(chain.toMap(List.of(chain.fromMap(deepest)))).isEqualTo(deepest);
    assertThat(chain.toMap(List.of(chain.fromEnv("", Map.of("NEXT_".repeat(32) + "X", "1")))))
        .isEqualTo(deepest);
    for (int depth : new int[] {33, 100_000}) {
      assertThat(Tables.problem(chain.fromMap(Map.of("next.".repeat(depth) + "x", "1"))))
          .endsWith("at most 32 groups");
      assertThat(options(chain.fromEnv("", Map.of("NEXT_".repeat(depth) + "X", "1")))).isEmpty();
    }
  }

  @Test
  void groupsAndDefaultsAreNotTouchedWithoutNeed() {
    Keys<Object> keys =
        new Keys<Object>(
                Tables.AppSource::new,
                () -> {
                  throw new AssertionError("defaults");
                })
            .<Object>group(
                "g",
                () -> {
                  throw new AssertionError("group");
                },
                source -> source,
                option -> null,
                Void.class,
                false,
                "");
    assertThat(options(keys.fromArgs())).isEmpty();
    assertThat(options(keys.fromEnv("", Map.of("HOME", "x")))).isEmpty();
    assertThat(keys.toMap(List.of("an adder"))).isEmpty();
  }

  @Test
  void aVariableMayBeginLikeAGroupThatItIsNotIn() {
    Keys<Object> keys = Tables.add(app(), "tlsMode", Form.of(int.class), false);
    assertThat(options(keys.fromEnv("", Map.of("TLS_MODE", "1")))).containsExactly(new Value(1));
  }
}
