package dev.apisnapshot.internal.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.apisnapshot.config.Surface;
import dev.apisnapshot.internal.text.LoneSurrogates;
import dev.apisnapshot.result.Breaks;
import dev.apisnapshot.result.Change;
import dev.apisnapshot.result.Diagnostic;
import dev.apisnapshot.result.TerminalText;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;

/** The results as the JSON that {@code page/model.js} reads. Only changed files are diffed. */
final class PageData {
  private interface Fields<T> {
    void write(T item) throws IOException;
  }

  private final JsonGenerator json;

  private PageData(JsonGenerator json) {
    this.json = json;
  }

  static String of(String command, List<PackagePage> pages) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      PageData data = new PageData(json);
      json.writeStartObject();
      data.text("command", command);
      data.objects("packages", pages, data::write);
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return LoneSurrogates.escapeIn(text.toString());
  }

  private void write(PackagePage report) throws IOException {
    text("name", report.name());
    text("status", report.status().label());
    text("summary", report.summary());
    text("note", report.note());
    json.writeArrayFieldStart("sides");
    for (String side : report.sides()) {
      json.writeString(TerminalText.harmless(side));
    }
    json.writeEndArray();
    objects("warnings", report.warnings(), this::write);
    objects("snapshots", report.sections(), this::write);
  }

  private void write(PackagePage.Section report) throws IOException {
    text("entry", report.id().subpath());
    text("surface", report.id().surface().map(Surface::label));
    ChangeLocator locator = new ChangeLocator(report.files());
    objects("changes", report.changes(), change -> write(change, locator.find(change)));
    objects("errors", report.errors(), this::write);
    objects("files", report.files(), this::write);
  }

  private void write(Change change, Optional<ChangePlace> place) throws IOException {
    text("entry", change.entry());
    text("export", change.export());
    text("rule", change.rule());
    text("bump", change.bump().label());
    text("breaks", change.breaks().map(Breaks::label));
    text("group", ChangeList.groupOf(change));
    text("accepted", change.accepted());
    message(change.message(), change.fullMessage());
    if (place.isPresent()) {
      json.writeObjectFieldStart("place");
      text("file", place.get().file().name());
      json.writeNumberField("before", place.get().before());
      json.writeNumberField("after", place.get().after());
      json.writeNumberField("owner", place.get().owner());
      json.writeEndObject();
    }
  }

  private void write(Diagnostic problem) throws IOException {
    text("entry", problem.entry());
    message(problem.message(), problem.inFull().message());
  }

  private void message(String cut, String full) throws IOException {
    text("message", cut);
    text("full", Optional.of(full).filter(text -> !text.equals(cut)));
  }

  private void write(FileChange file) throws IOException {
    text("name", file.name());
    String after = withLineFeeds(file.actual());
    text("after", after);
    if (!file.expected().equals(file.actual())) {
      String before = withLineFeeds(file.expected());
      text("before", before);
      json.writeArrayFieldStart("edits");
      for (var edit : UnifiedDiff.editsBetween(before, after)) {
        int[] lines = {edit.startOriginal, edit.endOriginal, edit.startRevised, edit.endRevised};
        json.writeArray(lines, 0, lines.length);
      }
      json.writeEndArray();
    }
  }

  private static String withLineFeeds(String text) {
    return text.replace("\r\n", "\n").replace('\r', '\n');
  }

  private <T> void objects(String name, List<T> items, Fields<T> fields) throws IOException {
    json.writeArrayFieldStart(name);
    for (T item : items) {
      json.writeStartObject();
      fields.write(item);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void text(String name, Optional<String> value) throws IOException {
    if (value.isPresent()) {
      text(name, value.get());
    }
  }

  /** A browser obeys the characters that reorder text, as a terminal does. */
  private void text(String name, String value) throws IOException {
    json.writeStringField(name, TerminalText.harmless(value));
  }
}
