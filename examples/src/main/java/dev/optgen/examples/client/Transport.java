package dev.optgen.examples.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.Map;
import java.util.Optional;

/** Sends the requests of one client. It sees every operation as a {@link Kv.Call}. */
final class Transport {
  private final HttpClient http = HttpClient.newHttpClient();
  private final Kv.Client client;

  Transport(Kv.Client client) {
    this.client = client;
  }

  /** Sends a request as often as the call allows. The result is empty if the store has no value. */
  Optional<String> send(
      Kv.Call call, String method, String path, Map<String, Object> query, String body) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(client.endpoint().resolve(path + "?" + encode(query)))
            .method(method, BodyPublishers.ofString(body))
            .timeout(call.timeout());
    call.headers().forEach(request::header);
    client.token().ifPresent(token -> request.header("Authorization", "Bearer " + token));

    Kv.Retry retry = call.retry();
    HttpResponse<String> answer = exchange(request.build());
    for (int sent = 1;
        sent < retry.attempts() && retry.statuses().contains(answer.statusCode());
        sent++) {
      answer = exchange(request.build());
    }
    return switch (answer.statusCode()) {
      case 200 -> Optional.of(answer.body());
      case 404 -> Optional.empty();
      default -> throw new KvException("the store answered " + answer.statusCode());
    };
  }

  private HttpResponse<String> exchange(HttpRequest request) {
    try {
      return http.send(request, BodyHandlers.ofString());
    } catch (IOException failure) {
      throw new KvException("the store did not answer", failure);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new KvException("the call was interrupted", interrupted);
    }
  }

  private static String encode(Map<String, Object> query) {
    return query.entrySet().stream()
        .map(each -> each.getKey() + "=" + URLEncoder.encode(each.getValue().toString(), UTF_8))
        .collect(joining("&"));
  }
}
