package dev.apisnapshot.internal.version;

import dev.apisnapshot.config.Surface;
import dev.apisnapshot.internal.snapshot.SnapshotHeader;
import dev.apisnapshot.internal.tasks.Faults;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A surface with its text. One that comes as text is parsed only if that is not enough. */
public final class PrintedApi {
  private final Supplier<EntryApi> source;
  private final String body;
  private final int format;
  private boolean upgraded;
  private boolean edited;
  private @Nullable PrintedApi forFormatOne;
  private @Nullable EntryApi api;
  private @Nullable Diagnostic damage;

  PrintedApi(EntryApi api, String body) {
    this(() -> api, body, api.format());
  }

  PrintedApi(Supplier<EntryApi> source, String body, int format) {
    this.source = source;
    this.body = body;
    this.format = format;
  }

  /** Returns the surface behind a text that this build has printed. */
  public static PrintedApi ofText(Surface surface, String body) {
    return new PrintedApi(
        () -> EntryApi.read(surface, body, "the cache"), body, SnapshotHeader.FORMAT);
  }

  /** Returns the surface, or throws its {@link #damage}. */
  EntryApi api() {
    if (api == null && damage == null) {
      damage = Faults.of(() -> api = source.get()).orElse(null);
    }
    if (api == null) {
      throw new ApiSnapshotException(Objects.requireNonNull(damage));
    }
    return api;
  }

  /** Returns why the text cannot be read, if it cannot. */
  public Optional<Diagnostic> damage() {
    return Faults.of(this::api);
  }

  public String body() {
    return body;
  }

  public int format() {
    return format;
  }

  /** Returns this with another surface to stand for it beside a snapshot of format 1. */
  PrintedApi besideFormatOneAs(PrintedApi standIn) {
    PrintedApi both = new PrintedApi(this::api, body, format);
    both.forFormatOne = standIn;
    return both;
  }

  boolean hasFormForFormatOne() {
    return forFormatOne != null;
  }

  /** Returns what a snapshot of format 1 is compared with. */
  PrintedApi forFormatOne() {
    return forFormatOne == null ? this : forFormatOne;
  }

  /** Returns this with what an older format did not record taken from the other. */
  PrintedApi inFormatOf(PrintedApi other) {
    if (format >= other.format) {
      return other.format == SnapshotHeader.FORMAT_ONE ? forFormatOne() : this;
    }
    PrintedApi completed =
        new PrintedApi(() -> api().upgradedBy(other.forFormatOne().api()), body, other.format);
    completed.upgraded = true;
    return completed;
  }

  /** Returns this with another surface, unless it is damaged or the edit returns the same. */
  PrintedApi edited(UnaryOperator<EntryApi> edit) {
    return forFormatOne == null
        ? editedAlone(edit)
        : editedAlone(edit).besideFormatOneAs(forFormatOne.edited(edit));
  }

  @SuppressWarnings("ReferenceEquality") // Equal surfaces may differ in what is never compared.
  private PrintedApi editedAlone(UnaryOperator<EntryApi> edit) {
    if (damage().isPresent()) {
      return this;
    }
    EntryApi result = edit.apply(api());
    if (result == api()) {
      return this;
    }
    PrintedApi printed = new PrintedApi(() -> result, result.print(), format);
    printed.edited = true;
    return printed;
  }

  boolean isUpgraded() {
    return upgraded;
  }

  /** Returns whether no consumer can tell the two apart; throws if one cannot be read. */
  public boolean sameAs(PrintedApi other) {
    return body.equals(other.body) || api().sameAs(other.api());
  }

  /** Returns whether the other, although the same API, records more or less, or has newer notes. */
  public boolean isStaleBeside(PrintedApi other) {
    return edited
        || format < other.format
        || (!body.equals(other.body) && !api().sameNotesAs(other.api()));
  }
}
