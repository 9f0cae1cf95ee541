package dev.apisnapshot.internal.drift;

import dev.apisnapshot.result.Bump;
import dev.apisnapshot.result.Change;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * A rule that applies somewhere below an export or a declaration.
 *
 * @param path the steps from there to what changed
 * @param audience whose code it breaks, if the rule is a major one
 */
public record Finding(Rule rule, List<Step> path, String detail, Audience audience) {
  /** Puts what matters most last; a known break matters more than a doubt. */
  public static final Comparator<Finding> BY_WEIGHT =
      Comparator.comparing((Finding it) -> it.rule.bump())
          .thenComparing(Finding::audience)
          .thenComparing(it -> !it.rule.isDoubt());

  /** One step: to a member by its name, or to a part such as "parameter 2" or "the result". */
  public record Step(Kind kind, String text) {
    /** How the step reads in a sentence. */
    public enum Kind {
      MEMBER,
      STATIC,
      OF_CALL,
      OF_TYPE
    }

    public static Step member(String name) {
      return new Step(Kind.MEMBER, name);
    }
  }

  public static List<Finding> of(Rule rule) {
    return of(rule, "");
  }

  public static List<Finding> of(Rule rule, String detail) {
    return of(rule, detail, Audience.CALLERS);
  }

  public static List<Finding> of(Rule rule, String detail, Audience audience) {
    return List.of(new Finding(rule, List.of(), detail, audience));
  }

  /** Returns the findings for something that only this audience can reach. */
  public static List<Finding> within(Audience limit, List<Finding> findings) {
    return findings.stream()
        .map(it -> new Finding(it.rule, it.path, it.detail, it.audience.atMost(limit)))
        .toList();
  }

  public static List<Finding> at(Step step, List<Finding> findings) {
    return findings.isEmpty()
        ? findings
        : findings.stream()
            .map(
                it ->
                    new Finding(
                        it.rule,
                        Stream.concat(Stream.of(step), it.path.stream()).toList(),
                        it.detail,
                        it.audience))
            .toList();
  }

  public static boolean breaks(List<Finding> findings) {
    return findings.stream().anyMatch(finding -> finding.rule.bump() == Bump.MAJOR);
  }

  /**
   * Returns the change in one sentence.
   *
   * @param root what the path starts from
   * @param note what to add to the sentence
   */
  public Change toChange(String root, String note) {
    String subject = root;
    List<String> names = new ArrayList<>(List.of(root));
    boolean dotted = true;
    for (Step step : path) {
      if (step.kind() == Step.Kind.MEMBER || step.kind() == Step.Kind.STATIC) {
        if (step.kind() == Step.Kind.STATIC && !subject.startsWith("static ")) {
          subject = "static " + subject;
        }
        names.add(Elision.cut(step.text()));
        subject =
            dotted
                ? subject + (step.text().startsWith("[") ? "" : ".") + step.text()
                : step.text() + " in " + subject;
      } else {
        subject =
            step.text()
                + " of "
                + (dotted && step.kind() == Step.Kind.OF_CALL ? subject + "()" : subject);
        dotted = false;
      }
    }
    Change change =
        rule.change(rule.say(subject, dotted ? subject + "()" : subject, detail) + note, audience)
            .about(names);
    return names.size() == 1 ? change : change.forMember(names.get(1));
  }
}
