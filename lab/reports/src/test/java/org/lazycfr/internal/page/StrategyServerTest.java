package org.lazycfr.internal.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.io.Closer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lazycfr.internal.form.GameForm;
import org.lazycfr.internal.form.Locks;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.run.Engine;
import org.lazycfr.internal.run.Forms;

class StrategyServerTest {
  private static StrategyServer server;

  @BeforeAll
  static void start() throws IOException {
    GameForm game =
        Engine.compile(
            Catalog.onClassPath().game("holdem(board=Ks7s2h2d,oop=AA,ip=QQ,bets=)"),
            Locks.NONE,
            Forms.COMPACT,
            nodes -> {});
    server =
        new StrategyServer(
            game,
            game.profiles().uniform(),
            new PageHeading("<b>game</b>", "solver", 1, 0, 0, 200, List.of()),
            List.of(0));
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  /** A client library would not send most of these. */
  private static String ask(String request, String headers) throws IOException {
    try (Socket socket = new Socket(server.address().getHost(), server.address().getPort())) {
      socket
          .getOutputStream()
          .write(
              (request
                      + " HTTP/1.1\r\n"
                      + headers.replace("PORT", "" + server.address().getPort())
                      + "\r\n\r\n")
                  .getBytes(StandardCharsets.UTF_8));
      return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  @Test
  void itServesThePageAndAnyLine() throws IOException {
    assertThat(InetAddress.getByName(server.address().getHost()).isLoopbackAddress()).isTrue();
    assertThat(ask("GET /", "Host: localhost:PORT"))
        .startsWith("HTTP/1.1 200")
        .contains("connect-src 'self'", "\\u003cb>game")
        .doesNotContain("<b>game");
    assertThat(ask("GET /line?0.0.47.1", "Host: 127.0.0.1:PORT"))
        .startsWith("HTTP/1.1 200")
        .contains("\"|check|check|Ac|all-in\"", "QsQh");
  }

  @ParameterizedTest
  @CsvSource({
    "GET /, Host: example.org:PORT, 403",
    "GET /, Host: localhost.example.org, 403",
    "GET /, Accept: */*, 403",
    "POST /line, Host: localhost:PORT, 405",
    "GET /../pom.xml, Host: localhost:PORT, 404",
    "GET /strategy.html, Host: localhost:PORT, 404",
    "GET /line?-1, Host: localhost:PORT, 400",
    "GET /line?99999999999, Host: localhost:PORT, 400"
  })
  void itRefusesAllElse(String request, String header, int status) throws IOException {
    assertThat(ask(request, header)).startsWith("HTTP/1.1 " + status).doesNotContain("QsQh");
  }

  @Test
  void itRefusesAnOversizedRequest() throws IOException {
    assertThat(ask("GET /line?" + "0.".repeat(40_000), "Host: localhost:PORT"))
        .startsWith("HTTP/1.1 413");
    assertThat(ask("GET /", "Host: localhost:PORT\r\nCookie: " + "x".repeat(70_000)))
        .startsWith("HTTP/1.1 413");
    assertThat(ask("GET /", "Host: localhost:PORT\r\nContent-Length: 1\r\n\r\nx"))
        .startsWith("HTTP/1.1 413");
  }

  @Test
  void aForwardedPortAndHeadAreAnswered() throws IOException {
    assertThat(ask("GET /", "Host: localhost:1")).startsWith("HTTP/1.1 200");
    assertThat(ask("HEAD /", "Host: localhost")).startsWith("HTTP/1.1 200").doesNotContain("<html");
  }

  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void halfSentRequestsHoldUpNoOther() throws IOException {
    try (Closer sockets = Closer.create()) {
      for (int i = 0; i < 8; i++) {
        sockets
            .register(new Socket(server.address().getHost(), server.address().getPort()))
            .getOutputStream()
            .write("GET / HT".getBytes(StandardCharsets.UTF_8));
      }
      assertThat(ask("GET /", "Host: localhost:PORT")).startsWith("HTTP/1.1 200");
    }
  }

  @Test
  void aPortThatIsTakenGivesWayToTheNext() throws IOException {
    GameForm game = Engine.compile(Catalog.onClassPath().game("leduc"));
    PageHeading heading = new PageHeading("leduc", "", 0, 0, 0, 0, List.of());
    int taken = server.address().getPort();
    try (StrategyServer second =
        new StrategyServer(game, game.profiles().uniform(), heading, List.of(taken, 0))) {
      assertThat(second.address().getPort()).isNotEqualTo(taken);
    }
    assertThatThrownBy(
            () -> new StrategyServer(game, game.profiles().uniform(), heading, List.of(taken)))
        .hasMessageContaining("cannot listen at port " + taken);
  }
}
