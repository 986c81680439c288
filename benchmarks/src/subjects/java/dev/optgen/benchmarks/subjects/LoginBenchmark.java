package dev.optgen.benchmarks.subjects;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Copies an object without changing its collections, and calls setters that check at once. */
@State(Scope.Thread)
@Warmup(iterations = 4, time = 100, timeUnit = TimeUnit.MILLISECONDS)
public class LoginBenchmark {
  private String user = "ann";
  private int tries = 5;
  private Duration timeout = Duration.ofSeconds(5);
  private Login small = withElements(10);
  private Login large = withElements(1000);

  private static Login withElements(int count) {
    List<String> roles = IntStream.range(0, count).mapToObj(Integer::toString).toList();
    return LoginOptions.builder()
        .roles(roles)
        .labels(roles.stream().collect(Collectors.toMap(Function.identity(), Function.identity())))
        .build();
  }

  /** Changes a number in an object whose list and map have ten elements each. */
  @Benchmark
  public Object copyTen() {
    return LoginOptions.copyOf(small, LoginOptions.withTries(tries));
  }

  /** The same with a thousand elements each. */
  @Benchmark
  public Object copyThousand() {
    return LoginOptions.copyOf(large, LoginOptions.withTries(tries));
  }

  /** Builds through three setters that have rules. */
  @Benchmark
  public Object setters() {
    return LoginOptions.builder().user(user).tries(tries).timeout(timeout).build();
  }
}
