package dev.optgen.benchmarks.subjects;

import static dev.optgen.benchmarks.subjects.StoreOptions.withLabels;
import static dev.optgen.benchmarks.subjects.StoreOptions.withRoles;
import static dev.optgen.benchmarks.subjects.StoreOptions.withTimeout;
import static dev.optgen.benchmarks.subjects.StoreOptions.withTries;
import static dev.optgen.benchmarks.subjects.StoreOptions.withUser;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Makes the same object from a client's values, and as a copy, with the same three options. */
@State(Scope.Thread)
@Warmup(iterations = 4, time = 100, timeUnit = TimeUnit.MILLISECONDS)
public class StoreBenchmark {
  /** The size of the client's list, and of its map. */
  @Param({"0", "10", "1000"})
  public int elements;

  private String user = "ann";
  private int tries = 5;
  private Duration timeout = Duration.ofSeconds(5);
  private Store.Client client;
  private Store.Get base;

  /** Makes the client and the base, and fails unless both calls give the same. */
  @Setup
  public void prepare() {
    List<String> roles = IntStream.range(0, elements).mapToObj(Integer::toString).toList();
    client =
        StoreClientOptions.newStoreClient(
            withRoles(roles),
            withLabels(
                roles.stream()
                    .collect(Collectors.toMap(Function.identity(), Function.identity()))));
    base = StoreGetOptions.newStoreGet(client);
    if (!call().equals(copy())) {
      throw new IllegalStateException("the call and the copy differ");
    }
  }

  /** Starts from the client, by {@code defaultsFrom}. */
  @Benchmark
  public Object call() {
    return StoreGetOptions.newStoreGet(
        client, withUser(user), withTries(tries), withTimeout(timeout));
  }

  /** Starts from an object of the same type. */
  @Benchmark
  public Object copy() {
    return StoreGetOptions.copyOf(base, withUser(user), withTries(tries), withTimeout(timeout));
  }
}
