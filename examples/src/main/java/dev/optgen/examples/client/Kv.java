package dev.optgen.examples.client;

import dev.optgen.Opt;
import dev.optgen.OptionFamily;
import dev.optgen.Options;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A client of a key-value store. The options of all its operations are in {@link KvOptions}, and
 * each failure is a {@link KvException}.
 */
@OptionFamily(exception = KvException.class)
public final class Kv {
  /** The options of the client, which each call may change for itself. */
  @Options
  interface Call {
    /** How long to wait for each answer. */
    @Opt(min = "1ms")
    default Duration timeout() {
      return Duration.ofSeconds(30);
    }

    /** The headers to send. */
    @Opt(singular = "header")
    Map<String, String> headers();

    /** When to send a request again. */
    @Opt(defaultValue = "{}")
    Retry retry();
  }

  /** When to send a request again. */
  @Options
  public interface Retry {
    /** How often to send a request at most. */
    @Opt(defaultValue = "3", min = "1")
    int attempts();

    /** The HTTP statuses after which another attempt may succeed. */
    @Opt(defaultValue = "503")
    List<Integer> statuses();
  }

  @Options
  interface Client extends Call {
    URI endpoint();

    /** The bearer token to send with each request. */
    @Opt(secret = true)
    Optional<String> token();
  }

  @Options(defaultsFrom = Client.class)
  interface Get extends Call {
    /** The version of the value to read, counted from 1. Without one, the latest is read. */
    @Opt(min = "1")
    OptionalInt version();
  }

  @Options(defaultsFrom = Client.class)
  interface Put extends Call {
    /** Whether to fail if the key has a value already. */
    @Opt
    boolean createOnly();
  }

  @Options(defaultsFrom = Client.class)
  interface Keys extends Call {
    /** The most keys to list. */
    @Opt(defaultValue = "100", min = "1")
    int limit();
  }

  private final Client client;
  private final Transport transport;

  private Kv(Client client) {
    this.client = client;
    this.transport = new Transport(client);
  }

  /** Makes a client of the store at an address. Its options are the defaults of every call. */
  public static Kv connect(URI endpoint, KvClientOptions.Option... options) {
    return new Kv(KvClientOptions.newKvClient(endpoint, options));
  }

  /** Reads the value of a key, if it has one. */
  public Optional<String> get(String key, KvGetOptions.Option... options) {
    Get get = KvGetOptions.newKvGet(client, options);
    return transport.send(
        get, "GET", "value", Map.of("key", key, "version", get.version().orElse(0)), "");
  }

  /** Stores a new version of a key's value. */
  public void put(String key, String value, KvPutOptions.Option... options) {
    Put put = KvPutOptions.newKvPut(client, options);
    transport.send(put, put.createOnly() ? "POST" : "PUT", "value", Map.of("key", key), value);
  }

  /** Lists the keys that start with a prefix, in order. */
  public List<String> keys(String prefix, KvKeysOptions.Option... options) {
    Keys keys = KvKeysOptions.newKvKeys(client, options);
    Map<String, Object> query = Map.of("prefix", prefix, "limit", keys.limit());
    return transport.send(keys, "GET", "keys", query, "").orElse("").lines().toList();
  }

  @Override
  public String toString() {
    return client.toString();
  }
}
