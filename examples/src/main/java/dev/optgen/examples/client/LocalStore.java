package dev.optgen.examples.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A store in this process, to try the client on. It keeps every version of each value. */
final class LocalStore implements AutoCloseable {
  private record Answer(int status, String body) {}

  private final HttpServer server;
  private final Map<String, List<String>> versions = new TreeMap<>();
  private final List<Headers> requests = new ArrayList<>();
  private int refusals;

  LocalStore() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/", this::handle);
    server.start();
  }

  URI uri() {
    return URI.create("http://localhost:" + server.getAddress().getPort() + "/");
  }

  /** Answers the next requests with the status 429, as a store under load does. */
  synchronized void refuseNext(int count) {
    refusals = count;
  }

  /** The headers of each request so far. */
  synchronized List<Headers> requests() {
    return List.copyOf(requests);
  }

  private synchronized void handle(HttpExchange exchange) throws IOException {
    requests.add(exchange.getRequestHeaders());
    Answer answer = refusals-- > 0 ? new Answer(429, "") : answer(exchange);
    try (exchange) {
      exchange.sendResponseHeaders(answer.status(), 0);
      exchange.getResponseBody().write(answer.body().getBytes(UTF_8));
    }
  }

  private Answer answer(HttpExchange exchange) throws IOException {
    Map<String, String> query = new HashMap<>();
    for (String pair : exchange.getRequestURI().getRawQuery().split("&", -1)) {
      String[] parts = pair.split("=", 2);
      query.put(parts[0], URLDecoder.decode(parts[1], UTF_8));
    }
    if (exchange.getRequestURI().getPath().equals("/keys")) {
      return new Answer(
          200,
          versions.keySet().stream()
              .filter(key -> key.startsWith(query.getOrDefault("prefix", "")))
              .limit(Long.parseLong(query.getOrDefault("limit", "0")))
              .collect(joining("\n")));
    }
    String key = query.getOrDefault("key", "");
    if (exchange.getRequestMethod().equals("GET")) {
      return read(key, Integer.parseInt(query.getOrDefault("version", "0")));
    }
    if (exchange.getRequestMethod().equals("POST") && versions.containsKey(key)) {
      return new Answer(409, "");
    }
    String value = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
    versions.computeIfAbsent(key, absent -> new ArrayList<>()).add(value);
    return new Answer(200, "");
  }

  /** Reads one version of a value, where 0 stands for the latest. */
  private Answer read(String key, int version) {
    List<String> all = versions.getOrDefault(key, List.of());
    return all.isEmpty() || version > all.size()
        ? new Answer(404, "")
        : new Answer(200, all.get((version == 0 ? all.size() : version) - 1));
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
