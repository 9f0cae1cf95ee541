package dev.apisnapshot.internal.drift;

import dev.apisnapshot.result.Change;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the change in an entry's declarations that tells the same as one at run time. Both surfaces
 * then report that one, which a package's result lists once.
 */
final class TwinChanges {
  /** What is nested in a class is static at run time, and is declared in a namespace. */
  private static final Pattern STATIC = Pattern.compile("^static ");

  private static final Pattern AFFECTED = Pattern.compile(" \\(affects [^()]*\\)$");
  private static final Pattern NEW_ENUM_MEMBERS =
      Pattern.compile("(?:may now miss|must add|it gained) ([^`]+)$");
  private static final Pattern CALLED = Pattern.compile("(\\S+?)(\\.constructor)?\\(\\)");

  private final Map<String, Change> bySentence = new HashMap<>();
  private final Map<String, Change> byFunction = new HashMap<>();

  TwinChanges(List<Change> declared) {
    // The gravest of several comes last, and stays.
    declared.stream().sorted(Comparator.comparing(Change::bump)).forEach(this::index);
  }

  private void index(Change change) {
    String sentence = AFFECTED.matcher(change.message()).replaceFirst("");
    bySentence.put(sentence, change);
    Matcher members = NEW_ENUM_MEMBERS.matcher(sentence);
    if (change.member().isEmpty() && members.find()) {
      for (String member : members.group(1).split(", ", -1)) {
        bySentence.put(
            Rule.MEMBER_ADDED.say(change.export().orElse("") + "." + member, "", ""), change);
      }
    }
    Matcher called = CALLED.matcher(sentence);
    if (called.find()) {
      byFunction.put(called.group(1), change);
    }
  }

  /** Returns the declared twin, or the change itself if none is at least as grave. */
  Change of(Change atRuntime) {
    String direct = STATIC.matcher(atRuntime.message()).replaceFirst("");
    Change twin;
    if (atRuntime.rule().equals(Rule.DECLARED_LENGTH_CHANGED.id())) {
      Matcher called = CALLED.matcher(direct);
      twin = called.lookingAt() ? byFunction.get(called.group(1)) : null;
    } else {
      twin = bySentence.getOrDefault(atRuntime.message(), bySentence.get(direct));
      twin = twin == null ? bySentence.get("static " + direct) : twin;
    }
    return twin != null && twin.bump().compareTo(atRuntime.bump()) >= 0 ? twin : atRuntime;
  }
}
