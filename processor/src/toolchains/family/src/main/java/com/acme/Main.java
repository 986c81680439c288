package com.acme;

import static com.acme.KvOptions.none;
import static com.acme.KvOptions.withAttempts;
import static com.acme.KvOptions.withRetry;
import static com.acme.KvOptions.withTrace;
import static com.acme.KvOptions.withVersion;

/** A caller of the family. */
public final class Main {
  private Main() {}

  /** Prints the options of a call. */
  public static void main(String[] args) {
    Kv.Client client = KvClientOptions.newKvClient(withTrace("t"), withRetry(withAttempts(5)));
    System.out.println(KvGetOptions.newKvGet(client, withVersion(7), none()));
  }
}
