package dev.apisnapshot.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import picocli.CommandLine.IVersionProvider;

/** The version that the build wrote into a resource. */
final class Version implements IVersionProvider {
  @Override
  public String[] getVersion() throws IOException {
    try (InputStream in = Objects.requireNonNull(getClass().getResourceAsStream("version.txt"))) {
      return new String[] {"api-snapshot " + new String(in.readAllBytes(), UTF_8).strip()};
    }
  }
}
