package org.lazycfr.internal.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.io.Closer;
import com.google.common.io.Resources;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lazycfr.api.Game;
import org.lazycfr.internal.form.Form;
import org.lazycfr.internal.form.GameForm;
import org.lazycfr.internal.form.Locks;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.plugin.Configured;
import org.lazycfr.internal.run.Engine;
import org.lazycfr.internal.run.Forms;

class StrategyServerTest {
  private static StrategyServer server;
  private static String linePath;

  private static ShownStrategy uniform(String spec, Form form) {
    Configured<Game> chosen = Catalog.onClassPath().game(spec);
    GameForm game = Engine.compile(chosen, Locks.NONE, form, nodes -> {});
    return new ShownStrategy(new GameDetails(chosen), game, game.profiles().uniform(), List.of());
  }

  @BeforeAll
  static void start() throws IOException {
    server =
        new StrategyServer(
            uniform("holdem(board=Ks7s2h2d,oop=AA,ip=QQ,bets=)", Forms.COMPACT),
            new PageHeading("<b>game</b>", "solver", 1, 0, 0, List.of()),
            List.of(0));
    linePath = linePathOf(server);
  }

  private static String linePathOf(StrategyServer viewer) throws IOException {
    String page = Resources.toString(viewer.address().toURL(), StandardCharsets.UTF_8);
    return Pattern.compile("/line/[-0-9a-f]+")
        .matcher(page)
        .results()
        .findFirst()
        .orElseThrow()
        .group();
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
              (request.replace("/LINE", linePath)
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
    assertThat(ask("GET /LINE?0.0.47.1", "Host: 127.0.0.1:PORT"))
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
    "GET /LINE?-1, Host: localhost:PORT, 400",
    "GET /LINE?99999999999, Host: localhost:PORT, 400"
  })
  void itRefusesAllElse(String request, String header, int status) throws IOException {
    assertThat(ask(request, header)).startsWith("HTTP/1.1 " + status).doesNotContain("QsQh");
  }

  @Test
  void itRefusesAnOversizedRequest() throws IOException {
    assertThat(ask("GET /LINE?" + "0.".repeat(40_000), "Host: localhost:PORT"))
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
    ShownStrategy leduc = uniform("leduc", Forms.HISTORIES);
    PageHeading heading = new PageHeading("leduc", "", 0, 0, 0, List.of());
    int taken = server.address().getPort();
    try (StrategyServer second = new StrategyServer(leduc, heading, List.of(taken, 0))) {
      assertThat(second.address().getPort()).isNotEqualTo(taken);
    }
    assertThatThrownBy(() -> new StrategyServer(leduc, heading, List.of(taken)))
        .hasMessageContaining("cannot listen at port " + taken);
  }

  @Test
  void aTabOfAnotherViewerGetsNoNumbers() throws IOException {
    PageHeading heading = new PageHeading("leduc", "", 0, 0, 0, List.of());
    try (StrategyServer earlier =
        new StrategyServer(uniform("leduc", Forms.HISTORIES), heading, List.of(0))) {
      for (String path : List.of(linePathOf(earlier), "/line")) {
        assertThat(ask("GET " + path + "?0", "Host: localhost"))
            .startsWith("HTTP/1.1 410")
            .doesNotContain("QsQh");
      }
    }
  }
}
