package dev.apisnapshot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.result.Change;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One cause is one change, however many loaders show it. */
class LoaderTwinsTest {
  @TempDir Path folder;

  @Test
  void aTypeInTheNamespaceOfAnAssignedExportIsToldOnce() {
    Project project = new Project(folder);
    project.exports(
        "{ 'import': { 'types': './index.d.mts' }, 'require': { 'types': './index.d.cts' } }");
    declare(project, "interface Config { url: string; retries: 3 }");
    project.update();
    declare(project, "interface Config { url: string }");

    assertThat(project.check().changes())
        .extracting(Change::message)
        .containsExactly("Config.retries was removed (affects get)");
  }

  @Test
  void aMemberOfModuleExportsIsToldOnce() {
    Project project = new Project(folder);
    project.exports("'./index.cjs'");
    project.write("pkg/index.cjs", "exports.get = () => {}; exports.put = () => {}");
    project.update();
    project.write("pkg/index.cjs", "exports.get = () => {}");

    assertThat(project.check().changes())
        .extracting(Change::message)
        .containsExactly("put was removed");
  }

  private static void declare(Project project, String config) {
    String body = "export " + config + "\nexport function get(): Config;";
    project.write("pkg/index.d.mts", body.replace("function", "declare function"));
    project.write("pkg/index.d.cts", "declare namespace http {" + body + "}\nexport = http;");
  }
}
