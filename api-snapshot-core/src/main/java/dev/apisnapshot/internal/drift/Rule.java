package dev.apisnapshot.internal.drift;

import dev.apisnapshot.config.NearestName;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Breaks;
import dev.apisnapshot.result.Bump;
import dev.apisnapshot.result.Change;
import dev.apisnapshot.result.Diagnostic;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Every kind of change, with its bump and its sentence. A rule's id is its name in kebab case;
 * docs/rules.md has a row for it, and some case under src/test/resources/cases names it, unless no
 * two versions of a package can show it.
 *
 * <p>In a sentence, <code>{}</code> is what changed and <code>{()}</code> is the same as something
 * called.
 */
public enum Rule {
  // The stored files
  PACKAGE_REMOVED(
      Bump.MAJOR, "the package {detail} has left the workspace; its snapshots are obsolete"),
  PACKAGE_ADDED(Bump.MINOR, "the package {} was added"),
  NO_SNAPSHOTS(Bump.NONE, "No snapshots are stored, and none are written when CI is set."),

  // The package and its entries
  PACKAGE_RENAMED(Bump.MAJOR, "the package {} is now {detail}"),
  PACKAGE_SNAPSHOT_MISSING(
      Bump.MAJOR, "the package snapshot is missing; could not prove this compatible"),
  SNAPSHOT_MISSING(Bump.MAJOR, "{} has no runtime snapshot; could not prove this compatible"),
  DEEP_IMPORTS_CLOSED(Bump.MAJOR, "files can no longer be imported by their paths"),
  DEEP_IMPORTS_OPENED(Bump.MINOR, "any file can now be imported by its path"),
  BIN_REMOVED(Bump.MAJOR, "the command {} was removed"),
  BIN_ADDED(Bump.MINOR, "the command {} was added"),
  ENTRY_REMOVED(Bump.MAJOR, "the entry {} was removed"),
  ENTRY_ADDED(Bump.MINOR, "the entry {} was added"),
  LOADER_REMOVED(Bump.MAJOR, "{} is no longer loaded by {detail}"),
  LOADER_ADDED(Bump.MINOR, "{} is now loaded by {detail}"),
  MODULE_TYPE_CHANGED(Bump.MAJOR, "{} changed {detail}; could not prove this compatible"),
  REQUIRE_GETS_MODULE(
      Bump.MAJOR, "{} now gives require() an ES module, whose exports cannot be replaced"),
  COMMONJS_DROPPED(
      Bump.MAJOR,
      "{} no longer has a CommonJS build, so require() fails wherever it cannot load an ES module"),
  COMMONJS_ADDED(Bump.MINOR, "{} now has a CommonJS build for older releases of Node.js"),
  DECLARATIONS_REMOVED(Bump.MAJOR, "{} no longer has declarations for {detail}"),
  DECLARATIONS_ADDED(Bump.MINOR, "{} now has declarations for {detail}"),

  // What package.json promises
  PLATFORMS_NARROWED(
      Bump.MAJOR, "{} in package.json changed {detail}, so some can no longer install it"),
  PLATFORMS_WIDENED(Bump.MINOR, "{} in package.json changed {detail}"),
  RANGE_NARROWED(Bump.MAJOR, "{} in package.json changed {detail}, which shuts out some versions"),
  RANGE_WIDENED(Bump.MINOR, "{} in package.json changed {detail}"),
  RANGE_REPLACED(
      Bump.MAJOR, "{} in package.json changed {detail}; could not prove this compatible"),
  PEER_REQUIRED(Bump.MAJOR, "{} is now a required peer dependency, at {detail}"),
  PEER_OPTIONAL(Bump.MINOR, "{} is now an optional peer dependency, at {detail}"),
  PEER_REMOVED(Bump.MINOR, "{} is no longer a peer dependency"),
  MAIN_FIELD_NARROWED(
      Bump.MAJOR, "{} in package.json {detail}, which breaks tools that do not read `exports`"),
  MAIN_FIELD_WIDENED(Bump.MINOR, "{} in package.json {detail}"),
  SIDE_EFFECTS_DROPPED(
      Bump.MAJOR,
      "`sideEffects` in package.json now lets bundlers drop {detail} when imported only for an effect"),
  SIDE_EFFECTS_KEPT(Bump.MINOR, "`sideEffects` in package.json now makes bundlers keep {detail}"),
  COMMAND_BROKEN(Bump.MAJOR, "the command {} no longer runs: {detail}"),
  COMMAND_MENDED(Bump.PATCH, "the command {} is rid of a fault: {detail}"),
  USE_CLIENT_REMOVED(
      Bump.MAJOR, "{} lost the directive \"use client\", so server components now run it"),
  USE_CLIENT_ADDED(
      Bump.MAJOR, "{} has the new directive \"use client\", so server code can no longer call it"),

  // What entries share
  VALUE_COPIED(Bump.MAJOR, "{} no longer shares {detail}, so instanceof and === fail across them"),
  VALUE_SHARED(Bump.MINOR, "{} now shares {detail}"),
  TYPE_COPIED(
      Bump.MAJOR,
      "{} no longer shares the declaration of {detail}, so each refuses the other's values"),
  TYPE_SHARED(Bump.MINOR, "{} now shares the declaration of {detail}"),

  // How an entry is imported
  NAMED_IMPORTS_LOST(Bump.MAJOR, "Node.js can no longer import {detail} by name from {}"),
  NAMED_IMPORTS_GAINED(Bump.MINOR, "Node.js can now import {detail} by name from {}"),
  ES_MODULE_MARK_ADDED(
      Bump.MAJOR,
      "{} is now marked __esModule, so a compiled default import is {detail} and not the whole module"),
  ES_MODULE_MARK_REMOVED(
      Bump.MAJOR,
      "{} is no longer marked __esModule, so a compiled default import is the whole module and not its `default` export"),
  BRANCH_BROKEN(Bump.MAJOR, "{} no longer has {detail} that can be read"),
  BRANCH_MENDED(Bump.MINOR, "{} now has {detail} that can be read"),
  DEFAULT_IMPORT_GAINED(
      Bump.MINOR, "{} is no longer marked __esModule, so a compiled default import now works"),

  // Declarations that do not work for consumers
  DECLARATION_FORMAT_BREAKS(Bump.MAJOR, "the declarations of {} now count as {detail}"),
  DECLARATION_FORMAT_MENDED(
      Bump.MINOR, "the declarations of {} now count as {detail}, as its script does"),
  DECLARATION_FORMAT_CHANGED(
      Bump.PATCH, "the declarations of {} now count as {detail}, unlike its script"),
  IMPORT_UNDECLARED(
      Bump.MAJOR, "the declarations of {} import {detail}, which is not a dependency"),
  NAME_UNDECLARED(
      Bump.MAJOR,
      "the declarations of {} use {detail}, which neither they nor an installed dependency declare"),
  IMPORT_LACKS_EXTENSION(
      Bump.MAJOR,
      "the declarations of {} import {detail} without an extension, which fails in an ES module under nodenext"),
  DEPENDENCY_GLOBAL_USED(Bump.PATCH, "the declarations of {} now use {detail}"),
  DECLARATIONS_MENDED(Bump.PATCH, "the declarations of {} no longer {detail}"),

  // What loading does
  ELEMENT_REMOVED(Bump.MAJOR, "{} no longer registers the custom element {detail}"),
  ELEMENT_ADDED(Bump.MINOR, "{} now registers the custom element {detail}"),
  ELEMENT_ATTRIBUTE_REMOVED(Bump.MAJOR, "{} no longer observes the attribute {detail}"),
  ELEMENT_ATTRIBUTE_ADDED(Bump.MINOR, "{} now observes the attribute {detail}"),
  GLOBAL_REMOVED(Bump.MAJOR, "{} no longer defines the global {detail}"),
  GLOBAL_ADDED(Bump.MINOR, "{} now defines the global {detail}"),
  POLYFILLS_NEEDED(
      Bump.MAJOR, "{} now fails in a browser without Node's `Buffer` or `setImmediate`"),
  POLYFILLS_UNNEEDED(Bump.MINOR, "{} now loads in a browser without Node's globals"),
  PEER_NEEDED(Bump.MAJOR, "{} now fails to load without the optional peer {detail}"),
  PEER_UNNEEDED(Bump.MINOR, "{} no longer needs the optional peer {detail} to load"),
  SCRIPT_GLOBAL_REMOVED(Bump.MAJOR, "In a script tag, {detail} no longer defines the global {}"),
  SCRIPT_GLOBAL_ADDED(Bump.MINOR, "In a script tag, {detail} now defines the global {}"),
  SCRIPT_GLOBAL_MOVED(Bump.PATCH, "In a script tag, other files of {detail} define the global {}"),

  // Exports and members, on either surface
  EXPORT_REMOVED(Bump.MAJOR, "{} was removed"),
  EXPORT_ADDED(Bump.MINOR, "{} was added"),
  MEMBER_REMOVED(Bump.MAJOR, "{} was removed"),
  MEMBER_ADDED(Bump.MINOR, "{} was added"),
  KIND_CHANGED(Bump.MAJOR, "{} changed {detail}"),
  VALUE_CHANGED(Bump.MAJOR, "the value of {} changed {detail}"),
  BASE_REMOVED(Bump.MAJOR, "{} no longer extends {detail}"),
  BASE_ADDED(Bump.MINOR, "{} now extends {detail}"),
  MADE_READONLY(Bump.MAJOR, "{} can no longer be assigned"),
  MADE_WRITABLE(Bump.MINOR, "{} can now be assigned"),
  UNPROVEN(Bump.MAJOR, "{} changed{ detail}; could not prove this compatible"),
  RESTATED(Bump.PATCH, "{} changed in a way that no consumer can depend on"),

  // Schemas
  SCHEMA_REMOVED(Bump.MAJOR, "the schema {} was removed"),
  SCHEMA_ADDED(Bump.MINOR, "the schema {} was added"),
  SCHEMA_CHANGED(Bump.MAJOR, "the schema {} changed; could not prove this compatible"),
  SCHEMA_DESCRIBED(Bump.PATCH, "the schema {} changed only in titles, descriptions or examples"),
  SCHEMA_UNRECORDED(Bump.MAJOR, "the schema {} has no snapshot; could not prove this compatible"),

  // Run time
  LENGTH_CHANGED(Bump.MAJOR, "{()} takes {detail}; could not prove this compatible"),
  DECLARED_LENGTH_CHANGED(
      Bump.PATCH,
      "{()} takes {detail} at run time, and its declaration says what callers may pass"),

  // Declarations
  MEANING_REMOVED(Bump.MAJOR, "{} is no longer a {detail}"),
  MEANING_ADDED(Bump.MINOR, "{} is now a {detail} too"),
  REQUIRED_MEMBER_ADDED(Bump.MAJOR, "{} is new, and {detail} must add it"),
  MEMBER_MADE_REQUIRED(Bump.MAJOR, "{} is now required"),
  MEMBER_MADE_OPTIONAL(Bump.MAJOR, "{} may now be missing"),
  MEMBER_RELAXED(Bump.MINOR, "{} {detail}"),
  ACCESS_RESTRICTED(Bump.MAJOR, "{} is now {detail}"),
  INPUT_WIDENED(Bump.MINOR, "{} accepts more: {detail}"),
  INPUT_NARROWED(Bump.MAJOR, "{} accepts less: {detail}"),
  OUTPUT_NARROWED(Bump.MINOR, "{} is more specific: {detail}"),
  OUTPUT_WIDENED(Bump.MAJOR, "{} is less specific: {detail}"),
  TYPE_CHANGED(Bump.MAJOR, "{} changed {detail}"),
  REQUIRED_PARAMETER_ADDED(Bump.MAJOR, "{()} has a new required parameter"),
  OPTIONAL_PARAMETER_ADDED(Bump.MINOR, "{()} has a new parameter that existing code may ignore"),
  PARAMETER_REMOVED(Bump.MAJOR, "{} was removed"),
  PARAMETER_MOVED(Bump.MAJOR, "{} has moved: {detail}"),
  TYPE_GUARD_CHANGED(Bump.MAJOR, "{()} {detail}"),
  OVERLOAD_REMOVED(Bump.MAJOR, "{()} lost the overload {detail}"),
  OVERLOAD_ADDED(Bump.MINOR, "{()} has the new overload {detail}"),
  OVERLOAD_SHADOWED(
      Bump.MAJOR,
      "another overload of {()} may now take the calls meant for {detail}; could not prove this compatible"),
  TYPE_PARAMETER_CHANGED(Bump.MAJOR, "{} {detail}"),
  TYPE_PARAMETER_RELAXED(Bump.MINOR, "{} {detail}"),
  MADE_INTERNAL(Bump.MAJOR, "{} is no longer public: it is now marked {detail}"),
  MADE_PUBLIC(Bump.MINOR, "{} is now public"),
  DEPRECATED(Bump.MINOR, "{} is now deprecated");

  private static final Map<String, Rule> BY_ID =
      new TreeMap<>(Stream.of(values()).collect(Collectors.toMap(Rule::id, rule -> rule)));
  private static final Pattern MARK = Pattern.compile("\\{[^}]*}");

  private final Bump bump;
  private final String sentence;

  Rule(Bump bump, String sentence) {
    this.bump = bump;
    this.sentence = sentence;
  }

  /** Returns the rule with an id, or throws an error that names the nearest. */
  public static Rule named(String id) {
    Rule rule = BY_ID.get(id);
    if (rule == null) {
      throw new ApiSnapshotException(
          Diagnostic.of(
              "There is no rule `" + id + "`.",
              "The nearest is `"
                  + NearestName.among(BY_ID.keySet(), id)
                  + "`. docs/rules.md lists all."));
    }
    return rule;
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public Bump bump() {
    return bump;
  }

  /** Returns a change of the package, or of an entry as a whole. */
  public Change of(String subject, String detail) {
    return of(subject, detail, Audience.CALLERS);
  }

  public Change of(String subject, String detail, Audience audience) {
    return change(say("`" + subject + "`", "", detail), audience);
  }

  /** Returns whether the rule applies for want of a proof, rather than for a known break. */
  public boolean isDoubt() {
    return sentence.contains("could not prove");
  }

  /** A doubt about what callers cannot reach is no doubt about them. */
  Change change(String message, Audience audience) {
    Change change =
        Change.of(id(), bump, Elision.cut(message)).withFullMessage(() -> Elision.full(message));
    return bump != Bump.MAJOR
        ? change
        : change.breaking(
            switch (audience) {
              case NOBODY, INTERNAL -> Breaks.INTERNAL;
              case EXTENDERS -> Breaks.EXTENDERS;
              case CALLERS -> isDoubt() ? Breaks.UNKNOWN : Breaks.CALLERS;
            });
  }

  String say(String subject, String called, String detail) {
    // One pass, since a package's own text may hold these marks.
    return MARK.matcher(sentence)
        .replaceAll(
            mark ->
                Matcher.quoteReplacement(
                    switch (mark.group()) {
                      case "{}" -> subject;
                      case "{()}" -> called;
                      case "{detail}" -> detail;
                      default -> detail.isEmpty() ? "" : " " + detail;
                    }));
  }
}
