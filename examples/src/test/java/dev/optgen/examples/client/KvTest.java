package dev.optgen.examples.client;

import static com.google.common.truth.Truth.assertThat;
import static dev.optgen.examples.client.KvOptions.none;
import static dev.optgen.examples.client.KvOptions.withAttempts;
import static dev.optgen.examples.client.KvOptions.withCreateOnly;
import static dev.optgen.examples.client.KvOptions.withHeader;
import static dev.optgen.examples.client.KvOptions.withLimit;
import static dev.optgen.examples.client.KvOptions.withRetry;
import static dev.optgen.examples.client.KvOptions.withStatuses;
import static dev.optgen.examples.client.KvOptions.withTimeout;
import static dev.optgen.examples.client.KvOptions.withToken;
import static dev.optgen.examples.client.KvOptions.withVersion;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.sun.net.httpserver.Headers;
import dev.optgen.examples.client.KvOptions.InvalidOptionsException;
import dev.optgen.examples.client.KvOptions.Problem;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpTimeoutException;
import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class KvTest {
  private final LocalStore store = new LocalStore();

  KvTest() throws IOException {}

  @AfterEach
  void stopTheStore() {
    store.close();
  }

  @Test
  void eachOperationTakesItsOwnOptions() {
    Kv kv = Kv.connect(store.uri());
    kv.put("a b", "first", withCreateOnly());
    kv.put("a b", "second");
    kv.put("a c", "other");

    assertThat(kv.get("a b", none())).hasValue("second");
    assertThat(kv.get("a b", withVersion(1))).hasValue("first");
    assertThat(kv.get("missing")).isEmpty();
    assertThat(kv.keys("a", withLimit(1))).containsExactly("a b");
    assertThrows(KvException.class, () -> kv.put("a b", "third", withCreateOnly()));
  }

  @Test
  void theRetryOptionsOfACallKeepTheOthersOfItsClient() {
    Kv kv = Kv.connect(store.uri(), withRetry(withStatuses(429)));
    store.refuseNext(4);

    assertThat(kv.get("a", withRetry(withAttempts(5)))).isEmpty();
    assertThat(store.requests()).hasSize(5);
  }

  @Test
  void aCallAddsToTheHeadersOfItsClientAndLeavesThoseAlone() {
    Kv kv = Kv.connect(store.uri(), withToken("t"), withHeader("A", "1"));
    kv.get("a", withHeader("B", "2"));
    kv.get("a");

    Headers first = store.requests().get(0);
    assertThat(first.getFirst("A") + first.getFirst("B")).isEqualTo("12");
    assertThat(first.getFirst("Authorization")).isEqualTo("Bearer t");
    assertThat(store.requests().get(1).getFirst("B")).isNull();
  }

  @Test
  @Timeout(60)
  void theTimeoutOfACallReplacesThatOfItsClient() throws IOException {
    try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      URI endpoint = URI.create("http://localhost:" + silent.getLocalPort() + "/");
      Kv kv = Kv.connect(endpoint, withTimeout(Duration.ofHours(1)));

      KvException failure =
          assertThrows(KvException.class, () -> kv.get("a", withTimeout(Duration.ofMillis(50))));
      assertThat(failure).hasCauseThat().isInstanceOf(HttpTimeoutException.class);
    }
  }

  @Test
  void invalidOptionsAreAFailureOfTheClientThatListsEveryProblem() {
    Kv kv = Kv.connect(store.uri());

    KvException failure =
        assertThrows(
            KvException.class,
            () -> kv.keys("a", withTimeout(Duration.ZERO), withRetry(withAttempts(0))));
    assertThat(((InvalidOptionsException) failure).problems().stream().map(Problem::option))
        .containsExactly("timeout", "retry.attempts");
    assertThat(store.requests()).isEmpty();
  }

  @Test
  void theTokenStaysOutOfLogs() {
    assertThat(Kv.connect(store.uri(), withToken("example-token")).toString())
        .contains("token=****");
  }
}
