package org.lazycfr.internal.page;

import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import com.google.common.io.ByteSource;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Pattern;
import org.lazycfr.api.BadInputException;
import org.lazycfr.internal.results.FailureText;
import org.lazycfr.internal.text.Json;

/**
 * Serves a strategy's page to this machine, and any line of play that the page asks for. It reads
 * no file, and changes nothing.
 */
public final class StrategyServer implements AutoCloseable {
  /** The most characters in an address and its headers. A browser's cookies are among them. */
  private static final int LONGEST_REQUEST = 1 << 16;

  /** A forwarded port has another number, so only the name counts. */
  private static final Pattern OWN_HOST =
      Pattern.compile("(?i)(127\\.0\\.0\\.1|localhost|\\[::1])(:\\d+)?");

  private static final String LINES = "/line";
  private static final Pattern MOVE = Pattern.compile("\\d{1,9}");

  private record Answer(int status, String type, ByteSource body) {
    static Answer refusal(int status, String reason) {
      return new Answer(status, "text/plain", utf8(reason + "\n"));
    }
  }

  /** Only this viewer's own page knows the path, so a tab of an earlier viewer gets no numbers. */
  private final String linePath = LINES + "/" + UUID.randomUUID();

  private final ShownPosition root;
  private final byte[] page;
  private final HttpServer server;

  /** A request holds a thread while it is read, however slowly it comes. */
  private final ExecutorService threads = Executors.newCachedThreadPool();

  /**
   * Works out what every click will need, and listens at the first of the ports that is free. Port
   * 0 is any free one.
   *
   * @throws BadInputException if no port is free
   */
  public StrategyServer(ShownStrategy strategy, PageHeading heading, List<Integer> ports)
      throws IOException {
    StrategyPage start = new StrategyPage(strategy);
    root = start.root();
    start.readAlone();
    page = start.html(heading, linePath);
    server = listenAt(ports);
    server.createContext("/", this::handle);
    server.setExecutor(threads);
    server.start();
  }

  private static HttpServer listenAt(List<Integer> ports) throws IOException {
    try {
      return HttpServer.create(
          new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), ports.get(0)),
          0);
    } catch (BindException e) {
      if (ports.size() == 1) {
        throw new BadInputException(
            "cannot listen at port " + ports.get(0) + ": " + e.getMessage(), e);
      }
      return listenAt(ports.subList(1, ports.size()));
    }
  }

  public URI address() {
    return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/");
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      Answer answer = refusal(exchange).orElseGet(() -> answer(exchange.getRequestURI()));
      Headers headers = exchange.getResponseHeaders();
      headers.set("Content-Type", answer.type() + "; charset=utf-8");
      headers.set("X-Content-Type-Options", "nosniff");
      headers.set("X-Frame-Options", "DENY");
      headers.set("Cache-Control", "no-store");
      headers.set("Allow", "GET, HEAD");
      // Kept open, a connection would wait 40 ms for each small answer to be acknowledged.
      headers.set("Connection", "close");
      boolean hasBody = !exchange.getRequestMethod().equals("HEAD");
      exchange.sendResponseHeaders(answer.status(), hasBody ? answer.body().size() : -1);
      if (hasBody) {
        answer.body().copyTo(exchange.getResponseBody());
      }
    }
  }

  private Optional<Answer> refusal(HttpExchange exchange) {
    Headers headers = exchange.getRequestHeaders();
    // Another site's page could otherwise read this one, by a name of its own that leads here.
    List<String> host = headers.getOrDefault("Host", List.of());
    if (host.size() != 1 || !OWN_HOST.matcher(host.get(0)).matches()) {
      return Optional.of(Answer.refusal(403, "This viewer answers only at " + address()));
    }
    if (!List.of("GET", "HEAD").contains(exchange.getRequestMethod())) {
      return Optional.of(Answer.refusal(405, "This viewer only reads."));
    }
    int length =
        exchange.getRequestURI().toString().length() + headers.entrySet().toString().length();
    boolean hasBody =
        headers.containsKey("Transfer-Encoding")
            || !headers.getOrDefault("Content-Length", List.of("0")).equals(List.of("0"));
    return length > LONGEST_REQUEST || hasBody
        ? Optional.of(Answer.refusal(413, "The request is too large."))
        : Optional.empty();
  }

  private Answer answer(URI address) {
    if ("/".equals(address.getRawPath())) {
      return new Answer(200, "text/html", ByteSource.wrap(page));
    }
    if (!linePath.equals(address.getRawPath())) {
      return Strings.nullToEmpty(address.getRawPath()).startsWith(LINES)
          ? Answer.refusal(410, "The viewer was started anew. Load the page again.")
          : Answer.refusal(404, "There is no such page.");
    }
    List<String> moves =
        Splitter.on('.').omitEmptyStrings().splitToList(Strings.nullToEmpty(address.getRawQuery()));
    if (!moves.stream().allMatch(MOVE.asMatchPredicate())) {
      return Answer.refusal(400, "A line is the numbers of its moves, as in ?0.2.1");
    }
    try {
      return new Answer(
          200,
          "application/json",
          utf8(line(moves.stream().mapToInt(Integer::parseInt).toArray())));
    } catch (RuntimeException | OutOfMemoryError e) {
      return Answer.refusal(500, FailureText.describe(e));
    }
  }

  /** Positions share their walks, so there is one request at a time. */
  private synchronized String line(int[] moves) {
    return Json.compact(LineExcerpt.of(root, moves));
  }

  private static ByteSource utf8(String text) {
    return ByteSource.wrap(text.getBytes(StandardCharsets.UTF_8));
  }
}
