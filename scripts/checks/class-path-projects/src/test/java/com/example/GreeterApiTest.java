package com.example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import dev.apisnapshot.config.Hooks;
import dev.apisnapshot.config.SnapshotContext;
import dev.apisnapshot.junit5.ApiSnapshot;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;

class GreeterApiTest {
  private static volatile ClassLoader contextLoaderOfHook;

  static class Witness implements Hooks {
    @Override
    public String rewrite(SnapshotContext context, String text) {
      contextLoaderOfHook = Thread.currentThread().getContextClassLoader();
      return text;
    }
  }

  @ApiSnapshot(value = "greeter.tgz", hooks = Witness.class)
  void archive() {}

  @ApiSnapshot("classpath:web/greeter")
  void resources() {}

  @BeforeAll
  static void before() throws Exception {
    runOwnGraalJs("before");
  }

  @AfterAll
  static void after() throws Exception {
    runOwnGraalJs("after");
    assertSame(GreeterApiTest.class.getClassLoader(), contextLoaderOfHook);
  }

  /** By reflection, as not every project has it. */
  private static void runOwnGraalJs(String moment) throws Exception {
    if (!moment.equals(System.getProperty("graaljs.runs"))) {
      return;
    }
    Class<?> type = Class.forName("org.graalvm.polyglot.Context");
    Object context = type.getMethod("create", String[].class).invoke(null, (Object) new String[0]);
    var eval = type.getMethod("eval", String.class, CharSequence.class);
    assertEquals("42", eval.invoke(context, "js", "6 * 7").toString());
    Object jar = type.getProtectionDomain().getCodeSource().getLocation();
    System.out.println(jar + " ran " + moment + " in " + type.getModule());
  }
}
