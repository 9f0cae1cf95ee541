package dev.apisnapshot.internal.guards;

import dev.apisnapshot.config.AcceptedChange;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.internal.drift.Rule;
import dev.apisnapshot.result.Bump;
import dev.apisnapshot.result.Change;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * The options rules, accepted and accept, for one package. Guards, reports and the version check
 * see only the bumps that it leaves.
 */
public final class ChangePolicy {
  /** Who else is affected varies with the rest of the API. */
  private static final Pattern AFFECTED = Pattern.compile(" \\(affects [^()]*\\)$");

  private final Options options;
  private final String packageName;
  private final Optional<String> acceptNow;
  private final Map<Rule, Bump> bumps = new HashMap<>();
  private final Set<AcceptedChange> used = new HashSet<>();
  private final Set<AcceptedChange> additions = new LinkedHashSet<>();

  /** Throws if the options name a rule that does not exist. */
  public ChangePolicy(Options options, String packageName) {
    this.options = options;
    this.packageName = packageName;
    this.acceptNow = Mode.reasonToAccept(options);
    options.rules().forEach((id, bump) -> bumps.put(Rule.named(id), bump));
    options.accepted().forEach(item -> item.selector("rule").ifPresent(Rule::named));
  }

  /** Judges changes whose sentences say all. */
  public List<Change> judge(List<Change> changes) {
    return judge(changes, change -> Optional.empty());
  }

  /**
   * Returns the changes with the bumps of their rules, and with the reasons of the accepted ones.
   *
   * @param pins tells apart changes that have the same sentence
   */
  public List<Change> judge(List<Change> changes, Function<Change, Optional<String>> pins) {
    if (bumps.isEmpty() && options.accepted().isEmpty() && acceptNow.isEmpty()) {
      return changes;
    }
    return changes.stream()
        .map(
            change -> change.withBump(bumps.getOrDefault(Rule.named(change.rule()), change.bump())))
        .map(change -> withReason(change, pins))
        .toList();
  }

  private Change withReason(Change change, Function<Change, Optional<String>> pins) {
    Map<String, String> facts = factsOf(change);
    List<AcceptedChange> fitting =
        options.accepted().stream().filter(item -> fits(item, change, facts, pins)).toList();
    used.addAll(fitting);
    if (!fitting.isEmpty()) {
      return accepted(change, fitting.get(0).reason());
    }
    if (acceptNow.isEmpty() || change.bump() != Bump.MAJOR) {
      return change;
    }
    pins.apply(change).ifPresent(pin -> facts.put("pin", pin));
    facts.put("reason", acceptNow.get());
    additions.add(AcceptedChange.of(facts));
    return accepted(change, acceptNow.get());
  }

  /** It is no break and adds nothing, but the API did change, so the version must still rise. */
  private static Change accepted(Change change, String reason) {
    return change.withBump(Bump.PATCH).acceptedFor(reason);
  }

  private Map<String, String> factsOf(Change change) {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("package", packageName);
    change.entry().ifPresent(entry -> facts.put("entry", entry));
    change.export().ifPresent(export -> facts.put("export", export));
    change.member().ifPresent(member -> facts.put("member", member));
    facts.put("rule", change.rule());
    // A check and a diff word a package's leaving differently, and the other keys say all.
    if (Rule.named(change.rule()) != Rule.PACKAGE_REMOVED) {
      facts.put("change", AFFECTED.matcher(change.message()).replaceFirst(""));
    }
    return facts;
  }

  /** An item that names no rule is about breaks, so it leaves an addition its minor bump. */
  private static boolean fits(
      AcceptedChange item,
      Change change,
      Map<String, String> facts,
      Function<Change, Optional<String>> pins) {
    boolean breaks = change.bump() == Bump.MAJOR || change.breaks().isPresent();
    return (breaks || item.selector("rule").isPresent())
        && item.selectors().entrySet().stream()
            .allMatch(
                it -> it.getKey().equals("pin") || it.getValue().equals(facts.get(it.getKey())))
        && (item.selector("pin").isEmpty() || item.selector("pin").equals(pins.apply(change)));
  }

  /** Returns the items that the option accept asks to add to api-snapshot.yaml. */
  public List<AcceptedChange> additions() {
    return new ArrayList<>(additions);
  }

  /** Returns the items that may be about this package, and that fitted none of its changes. */
  public List<AcceptedChange> unused() {
    return options.accepted().stream()
        .filter(item -> item.selector("package").map(packageName::equals).orElse(true))
        .filter(item -> !used.contains(item))
        .toList();
  }
}
