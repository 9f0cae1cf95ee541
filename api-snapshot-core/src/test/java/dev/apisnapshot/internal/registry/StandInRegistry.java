package dev.apisnapshot.internal.registry;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** A registry, a file host or a proxy on loopback, which notes each request. */
public final class StandInRegistry implements AutoCloseable {
  record Request(String target, String authorization, String proxyAuthorization) {}

  final List<Request> requests = new CopyOnWriteArrayList<>();
  private final Map<String, HttpHandler> routes = new ConcurrentHashMap<>();
  private final Map<String, Map<String, String>> versions = new HashMap<>();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final HttpServer server;

  public StandInRegistry() throws IOException {
    this(HttpServer.create());
  }

  StandInRegistry(HttpServer server) throws IOException {
    this.server = server;
    server.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.setExecutor(threads);
    server.createContext(
        "/",
        exchange -> {
          var headers = exchange.getRequestHeaders();
          requests.add(
              new Request(
                  exchange.getRequestURI().toString(),
                  Objects.toString(headers.getFirst("Authorization"), ""),
                  Objects.toString(headers.getFirst("Proxy-Authorization"), "")));
          routes.getOrDefault(exchange.getRequestURI().getRawPath(), status(404)).handle(exchange);
        });
    server.start();
  }

  public String address() {
    return (server instanceof HttpsServer ? "https:" : "http:") + key();
  }

  String key() {
    return "//127.0.0.1:" + port() + "/";
  }

  int port() {
    return server.getAddress().getPort();
  }

  /** Publishes a version, which becomes the latest. */
  public void publish(String name, String version, byte[] tarball) {
    String file = "files/" + name + "-" + version + ".tgz";
    on("/" + file, body(tarball));
    list(
        name,
        version,
        "'dist': {'tarball': '%s', 'integrity': '%s'}"
            .formatted(address() + file, hash("512", tarball)));
  }

  /** Lists a version with these fields, in which single quotes stand for double. */
  void list(String name, String version, String fields) {
    Map<String, String> all = versions.computeIfAbsent(name, unused -> new LinkedHashMap<>());
    all.put(version, "'%s': {%s}".formatted(version, fields));
    String json =
        "{'dist-tags': {'latest': '%s'}, 'versions': {%s}}"
            .formatted(version, String.join(",", all.values()));
    on("/" + name.replace("/", "%2f"), body(json.replace('\'', '"').getBytes(UTF_8)));
  }

  void on(String path, HttpHandler handler) {
    routes.put(path, handler);
  }

  HttpHandler route(String path) {
    return routes.get(path);
  }

  public boolean wasAsked() {
    return !requests.isEmpty();
  }

  List<String> authorizations() {
    return requests.stream().map(Request::authorization).toList();
  }

  static HttpHandler body(byte[] content) {
    return exchange -> {
      exchange.sendResponseHeaders(200, content.length);
      exchange.getResponseBody().write(content);
      exchange.close();
    };
  }

  static HttpHandler status(int status) {
    return exchange -> {
      exchange.sendResponseHeaders(status, -1);
      exchange.close();
    };
  }

  static HttpHandler redirect(String location) {
    return exchange -> {
      exchange.getResponseHeaders().set("Location", location);
      status(302).handle(exchange);
    };
  }

  static String hash(String size, byte[] content) {
    try {
      return "sha"
          + size
          + "-"
          + Base64.getEncoder()
              .encodeToString(MessageDigest.getInstance("SHA-" + size).digest(content));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }
}
