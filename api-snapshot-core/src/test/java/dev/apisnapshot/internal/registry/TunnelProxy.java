package dev.apisnapshot.internal.registry;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Answers CONNECT, and joins each caller to one port on loopback. */
final class TunnelProxy implements AutoCloseable {
  final List<String> heads = new CopyOnWriteArrayList<>();
  volatile int status = 200;
  private final InetAddress loopback = InetAddress.getLoopbackAddress();
  private final ServerSocket listener = new ServerSocket(0, 0, loopback);
  private final ExecutorService threads = Executors.newCachedThreadPool();

  TunnelProxy(int targetPort) throws IOException {
    threads.execute(
        () -> {
          while (!listener.isClosed()) {
            try (Socket caller = listener.accept();
                Socket target = new Socket(loopback, targetPort)) {
              heads.add(headOf(caller.getInputStream()));
              caller
                  .getOutputStream()
                  .write(
                      ("HTTP/1.1 "
                              + status
                              + " Answer\r\nConnection: close\r\n"
                              + (status == 200 ? "" : "Content-Length: 0\r\n")
                              + "\r\n")
                          .getBytes(UTF_8));
              if (status != 200) {
                continue;
              }
              var unused =
                  threads.submit(
                      () -> target.getInputStream().transferTo(caller.getOutputStream()));
              caller.getInputStream().transferTo(target.getOutputStream());
            } catch (IOException hungUp) {
              // Each tunnel ends so, and at last the listener.
            }
          }
        });
  }

  int port() {
    return listener.getLocalPort();
  }

  private static String headOf(InputStream input) throws IOException {
    StringBuilder head = new StringBuilder();
    for (int next = input.read(); next >= 0; next = input.read()) {
      if (head.append((char) next).indexOf("\r\n\r\n") >= 0) {
        break;
      }
    }
    return head.toString();
  }

  @Override
  public void close() throws IOException {
    listener.close();
    threads.shutdownNow();
  }
}
