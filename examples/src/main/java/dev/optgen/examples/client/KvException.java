package dev.optgen.examples.client;

/** A failure of the client: invalid options, a refusal of the store, or a broken connection. */
public class KvException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  KvException(String message) {
    super(message);
  }

  KvException(String message, Throwable cause) {
    super(message, cause);
  }
}
