package dev.apisnapshot.internal.runtime;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * What loading an entry does beside giving its exports.
 *
 * @param elements by tag, the observed attributes, sorted and with spaces between them
 * @param neededPeers the optional peers for lack of which it would fail
 * @param isScript whether the entry is a classic script, whose globals are its exports instead
 */
public record LoadEffects(
    Map<String, String> elements, Set<String> globals, Set<String> neededPeers, boolean isScript) {
  static final LoadEffects NONE = new LoadEffects(Map.of(), Set.of(), Set.of(), false);

  LoadEffects plus(LoadEffects other) {
    Map<String, String> allElements = new HashMap<>(elements);
    allElements.putAll(other.elements);
    Set<String> allGlobals = new HashSet<>(globals);
    allGlobals.addAll(other.globals);
    return new LoadEffects(allElements, allGlobals, neededPeers, isScript);
  }

  LoadEffects needing(Set<String> peers) {
    return new LoadEffects(elements, globals, peers, isScript);
  }
}
