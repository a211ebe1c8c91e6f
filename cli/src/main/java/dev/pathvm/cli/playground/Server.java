package dev.pathvm.cli.playground;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.pathvm.cli.JsonTree;
import dev.pathvm.cli.Main;
import dev.pathvm.vm.PathVmException;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** HTTP on the loopback address, for this page alone. */
final class Server implements AutoCloseable {
  static final int LARGEST_REQUEST = 4 << 20;

  private static final int USUAL_PORT = 7284;
  private static final Pattern ASSET = Pattern.compile("/([a-z]+\\.(js|css|html))");
  private static final String POLICY =
      "default-src 'self'; img-src 'self' data:; frame-ancestors 'none'; base-uri 'none'; form-action 'none'";

  private final Routes routes;
  private final HttpServer http;
  private final ExecutorService threads = Executors.newFixedThreadPool(6);
  private final Set<String> hosts = new HashSet<>();

  /**
   * @param port null for the usual one, or any if that is taken
   */
  Server(Routes routes, @Nullable Integer port) throws IOException {
    this.routes = routes;
    // Without this, the system holds back the end of each frame for 40 ms.
    System.setProperty("sun.net.httpserver.nodelay", "true");
    System.setProperty("sun.net.httpserver.maxReqTime", "10");
    http = listen(port);
    for (String host : List.of("127.0.0.1", "localhost")) {
      hosts.add(host + (port() == 80 ? "" : ":" + port()));
    }
    http.setExecutor(threads);
    http.createContext("/", this::handle);
    http.start();
  }

  private static HttpServer listen(@Nullable Integer port) throws IOException {
    try {
      return HttpServer.create(
          new InetSocketAddress(
              InetAddress.getByAddress(new byte[] {127, 0, 0, 1}),
              port == null ? USUAL_PORT : port),
          0);
    } catch (BindException e) {
      if (port == null) {
        return listen(0);
      }
      throw new IOException(
          "cannot listen on port " + port + ": " + e.getMessage() + "; choose another with --port",
          e);
    }
  }

  int port() {
    return http.getAddress().getPort();
  }

  String address() {
    return "http://127.0.0.1:" + port() + "/";
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      Reply reply;
      int status = 200;
      try {
        admit(exchange.getRequestHeaders(), exchange.getRequestMethod());
        reply =
            exchange.getRequestMethod().equals("POST")
                ? post(exchange)
                : get(exchange.getRequestURI().getRawPath());
      } catch (IOException | RuntimeException | OutOfMemoryError e) {
        status =
            e instanceof Refusal refusal
                ? refusal.status
                : e instanceof PathVmException || e instanceof IOException ? 422 : 500;
        String text = status == 500 ? e.toString() : Main.describe((Exception) e);
        reply = new Reply("text/plain; charset=utf-8", ByteBuffer.wrap(text.getBytes(UTF_8)));
      }
      Headers headers = exchange.getResponseHeaders();
      headers.set("Content-Type", reply.type());
      headers.set("Content-Security-Policy", POLICY);
      headers.set("X-Content-Type-Options", "nosniff");
      headers.set("Cache-Control", "no-store");
      exchange.sendResponseHeaders(status, reply.body().limit());
      exchange.getResponseBody().write(reply.body().array(), 0, reply.body().limit());
    }
  }

  /** Another site's page can reach this port, by its address or by a name that it points here. */
  private void admit(Headers headers, String method) {
    List<String> named = headers.getOrDefault("Host", List.of());
    if (named.size() != 1 || !hosts.contains(named.get(0).toLowerCase(Locale.ROOT))) {
      throw new Refusal(403, "this server answers only as " + address());
    }
    if (!headers.getOrDefault("Origin", List.of()).stream()
        .allMatch(("http://" + named.get(0))::equalsIgnoreCase)) {
      throw new Refusal(403, "this server answers only its own page");
    }
    if (!method.equals("GET") && !method.equals("POST")) {
      throw new Refusal(405, "only GET and POST are served");
    }
  }

  private Reply get(String path) throws IOException {
    if (path.startsWith("/thumbnail/")) {
      return routes.thumbnail(path.substring("/thumbnail/".length()));
    }
    Matcher asset = ASSET.matcher(path.equals("/") ? "/index.html" : path);
    if (!asset.matches() || Server.class.getResource(asset.group(1)) == null) {
      throw new Refusal(404, "there is no such page");
    }
    String type = asset.group(2).equals("js") ? "javascript" : asset.group(2);
    return new Reply(
        "text/" + type + "; charset=utf-8",
        ByteBuffer.wrap(Main.resource("playground/" + asset.group(1))));
  }

  private Reply post(HttpExchange exchange) throws IOException {
    // A form on another site cannot send this type without asking first.
    if (!String.valueOf(exchange.getRequestHeaders().getFirst("Content-Type"))
        .startsWith("application/json")) {
      throw new Refusal(415, "the body must be JSON");
    }
    byte[] body = exchange.getRequestBody().readNBytes(LARGEST_REQUEST + 1);
    if (body.length > LARGEST_REQUEST) {
      throw new Refusal(
          413, "the playground takes at most " + (LARGEST_REQUEST >> 20) + " MiB at once");
    }
    return routes.answer(
        exchange.getRequestURI().getRawPath(), new Request(JsonTree.read(new String(body, UTF_8))));
  }

  @Override
  public void close() {
    http.stop(0);
    threads.shutdownNow();
  }
}
