package dev.apisnapshot.internal.resolve;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names of the modules built into Node.js 24. */
public final class NodeBuiltins {
  private static final String PREFIX = "node:";
  private static final Set<String> PREFIX_ONLY = Set.of("sea", "sqlite", "test", "test/reporters");
  private static final Set<String> NAMES =
      Set.of(
          """
          _http_agent _http_client _http_common _http_incoming _http_outgoing _http_server
          _stream_duplex _stream_passthrough _stream_readable _stream_transform _stream_wrap
          _stream_writable _tls_common _tls_wrap assert assert/strict async_hooks buffer
          child_process cluster console constants crypto dgram diagnostics_channel dns
          dns/promises domain events fs fs/promises http http2 https inspector
          inspector/promises module net os path path/posix path/win32 perf_hooks process
          punycode querystring readline readline/promises repl stream stream/consumers
          stream/promises stream/web string_decoder sys timers timers/promises tls
          trace_events tty url util util/types v8 vm wasi worker_threads zlib
          """
              .strip()
              .split("\\s+"));

  private NodeBuiltins() {}

  /** Returns the name, without {@code node:}, of the module that a specifier means, if any. */
  public static @Nullable String named(String specifier) {
    boolean prefixed = specifier.startsWith(PREFIX);
    String name = prefixed ? specifier.substring(PREFIX.length()) : specifier;
    return NAMES.contains(name) || (prefixed && PREFIX_ONLY.contains(name)) ? name : null;
  }
}
