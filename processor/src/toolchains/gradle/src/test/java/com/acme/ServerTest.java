package com.acme;

import static com.acme.ServerOptions.newServer;
import static com.acme.ServerOptions.withPort;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class ServerTest {
  @Test
  void takesAPort() {
    assertEquals(
        "Server[host=localhost, port=9090]", newServer("localhost", withPort(9090)).toString());
  }
}
