package dev.optgen.examples.greeter;

import static dev.optgen.examples.greeter.GuestOptions.newGuest;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.security.MessageDigest;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Answers each request on the loopback address with a greeting. */
final class Greeter implements AutoCloseable {
  private final Settings settings;
  private final HttpServer server;

  Greeter(Settings settings) throws IOException {
    this.settings = settings;
    server =
        HttpServer.create(
            new InetSocketAddress(InetAddress.getLoopbackAddress(), settings.port()), 0);
    server.createContext("/", this::answer);
    server.start();
  }

  URI uri() {
    return URI.create("http://localhost:" + server.getAddress().getPort() + "/");
  }

  private void answer(HttpExchange exchange) throws IOException {
    boolean allowed = isAllowed(exchange.getRequestHeaders().getFirst("Authorization"));
    byte[] body = (allowed ? greetings() : "Send the token.\n").getBytes(UTF_8);
    try (exchange) {
      exchange.getResponseHeaders().set("Content-Type", "text/plain; charset=utf-8");
      exchange.sendResponseHeaders(allowed ? 200 : 403, body.length);
      exchange.getResponseBody().write(body);
    }
  }

  private boolean isAllowed(@Nullable String authorization) {
    byte[] sent = Objects.requireNonNullElse(authorization, "").getBytes(UTF_8);
    return settings
        .token()
        .map(token -> MessageDigest.isEqual(sent, ("Bearer " + token).getBytes(UTF_8)))
        .orElse(true);
  }

  private String greetings() {
    List<Guest> guests =
        settings.guests().isEmpty() ? List.of(newGuest("world")) : settings.guests();
    String text =
        guests.stream()
            .map(
                guest -> guest.greeting().orElse(settings.greeting()) + ", " + guest.name() + "!\n")
            .collect(joining());
    return settings.shout() ? text.toUpperCase(Locale.ROOT) : text;
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
