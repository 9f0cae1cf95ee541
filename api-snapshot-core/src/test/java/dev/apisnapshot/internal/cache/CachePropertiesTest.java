package dev.apisnapshot.internal.cache;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.Project;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.result.PackageResult;
import dev.apisnapshot.result.Status;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whatever is edited, added or deleted, a check says the same with the cache as without it. */
class CachePropertiesTest {
  private static final int STEPS = Integer.getInteger("cache.steps", 25);
  private static final String ABSENT = "";
  private static final String MANIFEST =
      """
      { "name": "demo", "type": "module", "main": "./old.cjs", "unpkg": "./cdn.js",
        "dependencies": { "dep": "1" },
        "exports": { "./a": "./a.js", "./twin": "./a.js", "./b": "./b.js", "./c": "./c.cjs",
          ".": { "import": "./index.js", "require": "./index.cjs" }, "./more/*": "./more/*.js" } }
      """;

  /** The contents that each file may have. It starts with the first. */
  private static final Map<String, List<String>> FILES = new TreeMap<>();

  static {
    file("package.json", MANIFEST, MANIFEST.replace("\"./twin\": \"./a", "\"./twin\": \"./b"));
    file("index.js", "export * from './a.js'", "export class Box {}; export const size = 1");
    file("a.js", "export * from './chunk.js'", "'use client'; export * from './chunk.js'");
    file("b.js", "export { Box } from './chunk.js'", "export class Box {}", "export const b = 1");
    file(
        "chunk.js",
        "export class Box {}; export const size = 1",
        "export class Box { open() {} }; export const size = 1, hidden = 2",
        "export class Box {}; globalThis.setUp = () => {}",
        "export class Box {}; export * from './more/x.js'");
    file("index.cjs", "module.exports = require('./part')", "exports.size = 1");
    file("c.cjs", "module.exports = require('./part')", "module.exports = require('dep')");
    file("part/package.json", "{}");
    file("part/index.js", "exports.size = 1", "exports['si' + 'ze'] = 1", "exports.Box = class {}");
    file("part.js", ABSENT, "export const inFront = 1");
    file("old.cjs", "exports.size = 1", "exports.size = 1; exports.Box = class {}", ABSENT);
    file("cdn.js", "var Demo = {}", "var Other = {}", ABSENT);
    file("more/x.js", "export const x = 1", "export const y = 1");
    file("more/new.js", ABSENT, "export { Box } from '../chunk.js'");
    file("index.d.ts", "export * from './a.js'", "export declare const size: string", ABSENT);
    file("a.d.ts", "export * from './chunk.js'", "export declare const gone: Unknown");
    file("b.d.ts", "export { Box } from './chunk.js'", "export class Box { private p }", ABSENT);
    file(
        "chunk.d.ts",
        "export class Box { private p }; export const size: number",
        "interface Inner {}; export class Box { open(it: Inner): void }; export const hidden: 2");
    file("../node_modules/dep/index.js", "exports.dep = 1", "exports.dep = () => {}");
  }

  private static void file(String name, String... contents) {
    FILES.put(name, List.of(contents));
  }

  @TempDir Path root;

  @ParameterizedTest
  @CsvSource({"1, strict, false", "2, ignore, hidden", "3, importMode, package"})
  void givesWhatACheckWithoutItGives(long seed, String option, String value) {
    Project project = new Project(root);
    UnaryOperator<Options.Builder> cached =
        it -> it.set(option, value).hostEnvironment(Map.of("API_SNAPSHOT_CACHE", "cache"));
    FILES.forEach((name, contents) -> put(project, name, contents.get(0)));
    assertThat(project.check(cached).status()).isEqualTo(Status.WRITTEN);
    Random random = new Random(seed + Long.getLong("cache.seed", 0));
    List<String> names = List.copyOf(FILES.keySet());
    List<String> edits = new ArrayList<>();
    Set<Status> seen = EnumSet.noneOf(Status.class);

    for (int step = 0; step < STEPS; step++) {
      String name = names.get(random.nextInt(names.size()));
      List<String> contents = FILES.getOrDefault(name, List.of());
      String content = contents.get(random.nextInt(contents.size()));
      boolean takesBlanks = !content.isEmpty() && random.nextBoolean();
      put(project, name, takesBlanks ? "\n".repeat(step) + content : content);
      edits.add(name + ": " + content);

      PackageResult result = project.check(cached);

      assertThat(result)
          .as("after %s", edits)
          .isEqualTo(project.check(it -> cached.apply(it).cache(false)));
      seen.add(result.status());
      if (result.status() == Status.DRIFT && random.nextBoolean()) {
        boolean fillsCache = random.nextBoolean();
        project.check(it -> cached.apply(it).update(true).allowBreaking(true).cache(fillsCache));
      }
    }
    assertThat(seen).contains(Status.MATCH, Status.DRIFT);
  }

  private static void put(Project project, String name, String content) {
    String path = name.startsWith("../") ? name.substring(3) : "pkg/" + name;
    if (content.equals(ABSENT)) {
      project.delete(path);
    } else {
      project.write(path, content);
    }
  }
}
