package dev.apisnapshot.internal.runtime;

import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.SlashPaths;
import dev.apisnapshot.internal.runtime.engine.Realm;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The read-only file functions of {@code host}. What may not be read seems not to exist. */
final class HostFiles {
  private final InputFiles files;
  private final GuestPaths paths;
  private final ReadableFiles readable;
  private final StandIns standIns;
  private final OptionalPeers peers;

  HostFiles(PackageInputs inputs, ReadableFiles readable, StandIns standIns, OptionalPeers peers) {
    this.peers = peers;
    this.standIns = standIns;
    this.files = inputs.files();
    this.paths = inputs.paths();
    this.readable = readable;
  }

  void addTo(Object host, Realm realm) {
    realm.setFunction(host, "readFile", call -> ifFile(call.string(0), this::base64));
    realm.setFunction(
        host, "size", call -> ifFile(call.string(0), file -> files.readBytes(file).length));
    realm.setFunction(host, "stat", call -> stat(call.string(0)));
    realm.setFunction(host, "readDirectory", call -> children(call.string(0)));
    realm.setFunction(host, "realPath", call -> realPath(call.string(0)));
  }

  private String base64(Path file) {
    return Base64.getEncoder().encodeToString(files.readBytes(file));
  }

  private @Nullable Object ifFile(String guestPath, Function<Path, Object> read) {
    Path path = allowed(guestPath);
    return path != null && files.isFile(path) ? read.apply(path) : null;
  }

  private @Nullable String stat(String guestPath) {
    Path path = paths.real(guestPath);
    if (path == null) {
      return guestPath.equals("/") ? "directory" : null;
    }
    if (peers.hides(path)) {
      return null;
    }
    if (readable.leadsToPackage(path) || (readable.allows(path) && files.isDirectory(path))) {
      return "directory";
    }
    if (readable.allows(path) && files.isFile(path)) {
      return "file";
    }
    if (standIns.seemsBuilt(path)) {
      return path.endsWith("Release") ? "directory" : "file";
    }
    return null;
  }

  private @Nullable List<String> children(String guestPath) {
    Path path = allowed(guestPath);
    if (path != null && path.endsWith("Release") && standIns.seemsBuilt(path)) {
      return List.of("addon.node");
    }
    return path != null && files.isDirectory(path)
        ? files.list(path).stream().map(SlashPaths::name).toList()
        : null;
  }

  private @Nullable String realPath(String guestPath) {
    Path path = paths.real(guestPath);
    return path == null || stat(guestPath) == null ? null : paths.guest(files.realPath(path));
  }

  private @Nullable Path allowed(String guestPath) {
    Path path = paths.real(guestPath);
    return path != null && !peers.hides(path) && readable.allows(path) ? path : null;
  }
}
