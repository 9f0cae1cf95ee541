package dev.apisnapshot.internal.optionsfile;

import dev.apisnapshot.config.AcceptedChange;
import dev.apisnapshot.config.Option;
import dev.apisnapshot.config.OptionValue;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.internal.files.AtomicFile;
import dev.apisnapshot.internal.files.Encodings;
import dev.apisnapshot.internal.files.SlashPaths;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Adds to {@code accepted} in api-snapshot.yaml, and leaves every other byte as it is. */
public final class AcceptedItems {
  private AcceptedItems() {}

  /** Adds those that the folder's file lacks, and returns a note if there were any. */
  public static List<Diagnostic> addTo(Path folder, List<AcceptedChange> items) {
    if (items.isEmpty()) {
      return List.of();
    }
    String name = OptionsFile.nameIn(folder);
    try {
      Path named = folder.resolve(name);
      // Modules may share one file through links.
      Path file = Files.exists(named) ? named.toRealPath() : named;
      int added = FolderLock.holding(SlashPaths.parent(file), () -> add(items, file, name));
      String count = added == 1 ? "1 break was" : added + " breaks were";
      return added == 0
          ? List.of()
          : List.of(Diagnostic.in(name, count + " added to `accepted`", "Commit the file."));
    } catch (IOException e) {
      throw new ApiSnapshotException(
          Diagnostic.in(
              name,
              "the breaks cannot be added: " + e,
              "Let this user write to the file and its folder. Nothing was changed."),
          e);
    }
  }

  private static int add(List<AcceptedChange> items, Path file, String name) throws IOException {
    byte[] before = Files.exists(file) ? Files.readAllBytes(file) : new byte[0];
    Map<Option<?>, OptionValue> values = valuesIn(before, name);
    List<AcceptedChange> present = acceptedIn(values);
    Set<Map<String, String>> known =
        present.stream().map(AcceptedChange::selectors).collect(Collectors.toSet());
    List<AcceptedChange> missing =
        items.stream().filter(item -> !known.contains(item.selectors())).toList();
    if (missing.isEmpty()) {
      return 0;
    }
    if (Files.exists(file) && !Files.isWritable(file)) {
      throw new AccessDeniedException(name);
    }
    byte[] after = edited(before, name, missing);
    if (!holdsJust(after, name, values, Stream.concat(present.stream(), missing.stream()))) {
      throw new ApiSnapshotException(
          Diagnostic.in(
              name,
              "the breaks cannot be added to a file of this form",
              "Write `accepted` as a plain list, without anchors or tags. Nothing was changed."));
    }
    deleteLeftovers(SlashPaths.parent(file));
    AtomicFile.rewrite(file, after);
    return missing.size();
  }

  private static void deleteLeftovers(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(it -> AtomicFile.isTemporary(SlashPaths.name(it))).toList()) {
        Files.deleteIfExists(file);
      }
    }
  }

  /** No edit is stored before it has been read back. */
  private static boolean holdsJust(
      byte[] edited, String name, Map<Option<?>, OptionValue> old, Stream<AcceptedChange> items) {
    try {
      Map<Option<?>, OptionValue> values = valuesIn(edited, name);
      return values.keySet().containsAll(old.keySet())
          && Set.copyOf(acceptedIn(values)).equals(items.collect(Collectors.toSet()));
    } catch (ApiSnapshotException spoiled) {
      return false;
    }
  }

  private static Map<Option<?>, OptionValue> valuesIn(byte[] bytes, String name) {
    return new OptionsDocument(YamlText.parse(name, Encodings.decode(bytes))).values();
  }

  private static List<AcceptedChange> acceptedIn(Map<Option<?>, OptionValue> values) {
    OptionValue value = values.getOrDefault(Option.ACCEPTED, OptionValue.of(List.of()));
    return Options.builder().read(Option.ACCEPTED, value).build().accepted();
  }

  /** Works on the bytes, since a comment may hold some that no decoder gives back. */
  private static byte[] edited(byte[] bytes, String name, List<AcceptedChange> items) {
    Charset charset = Encodings.charsetOf(bytes);
    String text = Encodings.decode(bytes);
    int mark = new String(bytes, charset).length() - text.length();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    int copied = 0;
    for (YamlInsertion.Splice splice : new YamlInsertion(name, text).of(items)) {
      int start = bytesOf(mark + splice.start(), bytes, charset);
      out.write(bytes, copied, start - copied);
      out.writeBytes(splice.text().getBytes(charset));
      copied = bytesOf(mark + splice.end(), bytes, charset);
    }
    out.write(bytes, copied, bytes.length - copied);
    return out.toByteArray();
  }

  private static int bytesOf(int chars, byte[] bytes, Charset charset) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    charset
        .newDecoder()
        .onMalformedInput(CodingErrorAction.REPLACE)
        .decode(in, CharBuffer.allocate(chars), true);
    return in.position();
  }
}
