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
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/** HTTP on the loopback address, for this page alone. */
final class Server implements AutoCloseable {
  static final int LARGEST_REQUEST = 4 << 20;
  static final int LARGEST_IMAGE = 32 << 20;

  private static final int USUAL_PORT = 7284;
  private static final String POLICY =
      "default-src 'self'; script-src 'self' 'nonce-%1$s'; style-src 'self' 'nonce-%1$s'; img-src 'self' data:; frame-ancestors 'none'; base-uri 'none'; form-action 'none'";

  /** Followed by the name under which values will find the image. */
  private static final String IMAGE = "/image/";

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
      String nonce = UUID.randomUUID().toString();
      try {
        admit(exchange.getRequestHeaders(), exchange.getRequestMethod());
        reply =
            exchange.getRequestMethod().equals("POST")
                ? post(exchange)
                : get(exchange.getRequestURI().getRawPath(), nonce);
      } catch (IOException | RuntimeException | OutOfMemoryError e) {
        status =
            e instanceof Refusal refusal
                ? refusal.status
                : e instanceof PathVmException || e instanceof IOException ? 422 : 500;
        String text = status == 500 ? e.toString() : Main.describe((Exception) e);
        reply = new Reply("text/plain; charset=utf-8", text.getBytes(UTF_8));
      }
      Headers headers = exchange.getResponseHeaders();
      headers.set("Content-Type", reply.type());
      reply.headers().forEach(headers::set);
      headers.set("Content-Security-Policy", POLICY.formatted(nonce));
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

  private Reply get(String path, String nonce) throws IOException {
    return path.startsWith("/thumbnail/")
        ? routes.thumbnail(path.substring("/thumbnail/".length()))
        : Assets.get(path, nonce);
  }

  private Reply post(HttpExchange exchange) throws IOException {
    String path = exchange.getRequestURI().getPath();
    if (path.startsWith(IMAGE)) {
      routes.images.put(path.substring(IMAGE.length()), body(exchange, Reply.BYTES, LARGEST_IMAGE));
      return Reply.object(Map.of());
    }
    String json = new String(body(exchange, "application/json", LARGEST_REQUEST), UTF_8);
    return routes.answer(path, new Request(JsonTree.read(json)));
  }

  /** A form on another site cannot send either of our types without asking first. */
  private static byte[] body(HttpExchange exchange, String type, int most) throws IOException {
    if (!String.valueOf(exchange.getRequestHeaders().getFirst("Content-Type")).startsWith(type)) {
      throw new Refusal(415, "the body must be " + (type.equals(Reply.BYTES) ? type : "JSON"));
    }
    byte[] body = exchange.getRequestBody().readNBytes(most + 1);
    if (body.length > most) {
      throw new Refusal(413, "the playground takes at most " + (most >> 20) + " MiB at once");
    }
    return body;
  }

  @Override
  public void close() {
    http.stop(0);
    threads.shutdownNow();
  }
}
