package dev.apisnapshot.internal.runtime;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.IDN;
import java.nio.charset.Charset;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.graalvm.polyglot.proxy.ProxyObject;

/**
 * The pure functions that the stand-ins for Node.js borrow from the JDK.
 *
 * <p>Only strings cross: bytes travel as Latin-1 text. A function answers null where its input is
 * bad, so that no Java exception reaches evaluated code.
 */
final class Natives {
  /** A few bytes can inflate to more than the heap holds. */
  private static final int MAX_INFLATED_BYTES = 256 << 20;

  private Natives() {}

  /** The object that JavaScript resources see as {@code host.natives}. */
  static ProxyObject create() {
    return ProxyObject.fromMap(
        Map.of(
            "digest", function((name, data) -> text(digest(name, bytes(data)))),
            "decode",
                function((charset, data) -> new String(bytes(data), Charset.forName(charset))),
            "encode", function((charset, data) -> text(data.getBytes(Charset.forName(charset)))),
            "toBase64", function((alphabet, data) -> toBase64(alphabet, bytes(data))),
            "fromBase64", function((data, unused) -> text(Base64.getDecoder().decode(data))),
            "inflate", function((format, data) -> text(inflate(format, bytes(data)))),
            "deflate", function((format, data) -> text(deflate(format, bytes(data)))),
            "domainToAscii", function((name, unused) -> IDN.toASCII(name, IDN.ALLOW_UNASSIGNED)),
            "domainToUnicode",
                function((name, unused) -> IDN.toUnicode(name, IDN.ALLOW_UNASSIGNED))));
  }

  private interface Conversion {
    String apply(String first, String second) throws IOException, NoSuchAlgorithmException;
  }

  private static ProxyExecutable function(Conversion conversion) {
    return arguments -> {
      try {
        return conversion.apply(
            arguments[0].asString(), arguments.length > 1 ? arguments[1].asString() : "");
      } catch (IOException | NoSuchAlgorithmException | IllegalArgumentException badInput) {
        return null;
      }
    };
  }

  private static byte[] digest(String algorithm, byte[] data) throws NoSuchAlgorithmException {
    return MessageDigest.getInstance(algorithm).digest(data);
  }

  private static String toBase64(String alphabet, byte[] data) {
    Base64.Encoder encoder =
        alphabet.equals("base64url")
            ? Base64.getUrlEncoder().withoutPadding()
            : Base64.getEncoder();
    return encoder.encodeToString(data);
  }

  private static byte[] inflate(String format, byte[] data) throws IOException {
    Inflater inflater = new Inflater(format.equals("raw"));
    InputStream source = new ByteArrayInputStream(data);
    try (InputStream in =
        format.equals("gzip")
            ? new GZIPInputStream(source)
            : new InflaterInputStream(source, inflater)) {
      byte[] inflated = in.readNBytes(MAX_INFLATED_BYTES);
      if (in.read() >= 0) {
        throw new IOException("the inflated data is too large");
      }
      return inflated;
    } finally {
      inflater.end();
    }
  }

  private static byte[] deflate(String format, byte[] data) throws IOException {
    Deflater deflater = new Deflater(Deflater.DEFAULT_COMPRESSION, format.equals("raw"));
    ByteArrayOutputStream deflated = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(deflated, deflater)) {
      out.write(data);
    } finally {
      deflater.end();
    }
    return deflated.toByteArray();
  }

  private static byte[] bytes(String latin1) {
    return latin1.getBytes(ISO_8859_1);
  }

  private static String text(byte[] bytes) {
    return new String(bytes, ISO_8859_1);
  }
}
