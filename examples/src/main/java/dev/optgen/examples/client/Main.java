package dev.optgen.examples.client;

import static dev.optgen.examples.client.KvOptions.withAttempts;
import static dev.optgen.examples.client.KvOptions.withCreateOnly;
import static dev.optgen.examples.client.KvOptions.withRetry;
import static dev.optgen.examples.client.KvOptions.withStatuses;
import static dev.optgen.examples.client.KvOptions.withToken;
import static dev.optgen.examples.client.KvOptions.withVersion;

import java.io.IOException;

/** Uses the client on a store in this process. */
public final class Main {
  private Main() {}

  public static void main(String[] args) throws IOException {
    try (LocalStore store = new LocalStore()) {
      Kv kv = Kv.connect(store.uri(), withToken("example-token"), withRetry(withStatuses(429)));
      kv.put("colour", "red", withCreateOnly());
      kv.put("colour", "blue");

      // This call makes five attempts, and still retries on the client's status, 429.
      store.refuseNext(4);
      System.out.println(kv.get("colour", withVersion(1), withRetry(withAttempts(5))));
      System.out.println(kv.keys("col"));
      System.out.println(kv);
    } catch (KvException failure) {
      System.err.println(failure.getMessage());
    }
  }
}
