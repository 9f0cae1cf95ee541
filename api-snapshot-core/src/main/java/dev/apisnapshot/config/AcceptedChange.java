package dev.apisnapshot.config;

import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One item of the option {@code accepted}, which lets matching changes pass and says why. A change
 * must match every key that the item has.
 *
 * <pre>{@code
 * AcceptedChange.of(Map.of("export", "format", "rule", "export-removed", "reason", "It never worked."))
 * }</pre>
 */
public final class AcceptedChange {
  private static final String REASON = "reason";
  private static final List<String> KEYS =
      List.of("package", "entry", "export", "member", "rule", "change", "pin", REASON);

  private final Map<String, String> selectors;
  private final String reason;
  private final OptionValue written;

  private AcceptedChange(Map<String, String> selectors, String reason, OptionValue written) {
    this.selectors = Collections.unmodifiableMap(selectors);
    this.reason = reason;
    this.written = written;
  }

  /**
   * Returns the item with these keys of api-snapshot.yaml.
   *
   * @throws ApiSnapshotException if a key is unknown, or it does not say what it accepts and why
   */
  public static AcceptedChange of(Map<String, String> keys) {
    return read(OptionValue.of(keys).named("accepted"));
  }

  static AcceptedChange read(OptionValue item) {
    if (!item.isMap()) {
      throw item.refused(
          "Give a list of items, each with lines such as `export: format` and `reason: It never worked.`");
    }
    Map<String, OptionValue> fields = item.fields("");
    for (String key : fields.keySet()) {
      if (!KEYS.contains(key)) {
        throw new ApiSnapshotException(
            item.about(key)
                .remark(
                    "an accepted change has no key `" + key + "`",
                    "The nearest is `%s`. The keys are: %s."
                        .formatted(NearestName.among(KEYS, key), String.join(", ", KEYS))));
      }
    }
    Map<String, String> selectors = new LinkedHashMap<>();
    for (String key : KEYS) {
      OptionValue field = fields.get(key);
      if (field != null) {
        selectors.put(key, field.exactText());
      }
    }
    String reason = selectors.remove(REASON);
    if (reason == null || reason.isBlank()) {
      throw new ApiSnapshotException(
          item.remark("this accepted change has no reason", "Add `reason:` and say why."));
    }
    if (selectors.keySet().stream().allMatch("package"::equals)) {
      throw new ApiSnapshotException(
          item.remark(
              "this item of `accepted` would let every break through",
              "Name the export, member, entry or rule that it is about."));
    }
    return new AcceptedChange(selectors, reason.strip(), item);
  }

  /** Returns the keys that a change must match: every key but the reason, in a fixed order. */
  public Map<String, String> selectors() {
    return selectors;
  }

  /** Returns one of the {@link #selectors()}. */
  public Optional<String> selector(String key) {
    return Optional.ofNullable(selectors.get(key));
  }

  /** Returns why the change is accepted. */
  public String reason() {
    return reason;
  }

  /** Returns a diagnostic about this item, with its line and column if it comes from a file. */
  public Diagnostic remark(String cause, String remedy) {
    return written.remark(cause, remedy);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof AcceptedChange that
        && selectors.equals(that.selectors)
        && reason.equals(that.reason);
  }

  @Override
  public int hashCode() {
    return selectors.hashCode();
  }

  @Override
  public String toString() {
    return selectors + ": " + reason;
  }
}
