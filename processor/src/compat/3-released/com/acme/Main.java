package com.acme;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;

/** Fails unless the code of two versions works together on the current jar. */
final class Main {
  private Main() {}

  public static void main(String[] args) {
    DbOptions.Option flags =
        DbOptions.fromArgs("--timeout=2m", "--hosts=a,b", "--weights.a=1", "--password=sesame");
    expect(
        () -> DbOptions.describe(DbOptions.newDb(flags)),
        "Db[maxSize=4, timeout=PT2M, password=****, hosts=[a, b], weights={a=1}]");
    expect(() -> DbOptions.toMap(flags), "timeout=2m", "hosts=a");
    expect(
        () -> DbOptions.newDb(DbOptions.fromEnv("DB", Map.of("DB_MAX_SIZE", "0"))),
        "maxSize: must be at least 1, got 0");
    expect(() -> DbOptions.newDb(DbOptions.fromArgs("--max-siez=1")), "did you mean --max-size");
    expect(DbOptions::help, "--max-size", "at least 1");

    ServiceOptions.Option keys =
        ServiceOptions.fromMap(Map.of("db.max-size", "7", "db.password", "sesame"));
    expect(() -> ServiceOptions.newService(keys).db().maxSize(), "7");
    expect(() -> new TreeMap<>(ServiceOptions.toMap(keys)), "db.maxSize=7");
    expect(() -> ServiceOptions.explain(keys), "db.max-size", "****");
    expect(() -> ServiceOptions.schema().toMarkdown("APP"), "APP_DB_MAX_SIZE");
    expect(
        () -> ServiceOptions.newService(ServiceOptions.fromArgs("--db.max-size=0")),
        "db.maxSize: must be at least 1");
    expect(
        () ->
            ServiceOptions.newService(ServiceOptions.fromArgs("--replicas[0].max-size=1"))
                .replicas(),
        "[Db[maxSize=1,");

    HostOptions.Option deep = HostOptions.fromArgs("--service.port=81", "--service.db.hosts=a");
    expect(
        () ->
            List.of(
                HostOptions.newHost(deep).service().port(),
                HostOptions.newHost(deep).service().db().hosts()),
        "[81, [a]]");
    expect(() -> new TreeMap<>(HostOptions.toMap(deep)), "{service.db.hosts=a, service.port=81}");
    expect(
        () -> HostOptions.newHost(HostOptions.fromArgs("--service.port=100")),
        "service.port: must be at most 99");
    expect(HostOptions::help, "--service.port", "--service.db.max-size");
  }

  /** The result, or the message of its problems, must have these parts and no secret. */
  private static void expect(Supplier<Object> call, String... parts) {
    String outcome;
    try {
      outcome = call.get().toString();
    } catch (IllegalArgumentException problems) {
      outcome = problems.getMessage();
    }
    if (!List.of(parts).stream().allMatch(outcome::contains) || outcome.contains("sesame")) {
      throw new AssertionError("wanted " + List.of(parts) + " in: " + outcome);
    }
  }
}
