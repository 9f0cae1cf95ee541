package dev.apisnapshot.internal.loader;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import org.jspecify.annotations.Nullable;

/**
 * Gives one class loader its own copy of the native library of GraalJS.
 *
 * <p>A JVM lets only one loader load such a file, and the application's own GraalJS needs it too.
 * The file is unpacked into a folder that is named after the text of a resource, so we add to that
 * text. The system property that names the file would redirect the application's GraalJS as well.
 */
final class NativeLibraryCopy {
  private static final String RESOURCES = "META-INF/resources/engine/libtruffleattach/";
  private static final String FOLDER_NAME = "/sha256";

  private @Nullable String prefix;

  URL adapt(String resource, URL url) throws MalformedURLException {
    boolean namesFolder = resource.startsWith(RESOURCES) && resource.endsWith(FOLDER_NAME);
    return namesFolder
        ? new URL(url.getProtocol(), "", -1, url.getFile(), new Prefixing(url, prefix()))
        : url;
  }

  /**
   * A build tool loads api-snapshot many times over, and Gradle resets the system properties after
   * each build. So a name belongs to the copy whose string the JVM has interned, while that lives.
   */
  @SuppressWarnings("ReferenceEquality")
  private synchronized String prefix() {
    for (int number = 1; prefix == null; number++) {
      String name = "api-snapshot-" + number + "-";
      if (name.intern() == name) {
        prefix = name;
      }
    }
    return prefix;
  }

  private static final class Prefixing extends URLStreamHandler {
    private final URL original;
    private final byte[] prefix;

    Prefixing(URL original, String prefix) {
      this.original = original;
      this.prefix = prefix.getBytes(UTF_8);
    }

    @Override
    protected URLConnection openConnection(URL adapted) {
      return new URLConnection(adapted) {
        @Override
        public void connect() {}

        @Override
        public InputStream getInputStream() throws IOException {
          return new SequenceInputStream(new ByteArrayInputStream(prefix), original.openStream());
        }
      };
    }
  }
}
