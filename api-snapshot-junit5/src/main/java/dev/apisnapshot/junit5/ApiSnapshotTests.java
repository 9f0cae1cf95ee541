package dev.apisnapshot.junit5;

import dev.apisnapshot.config.Options;
import dev.apisnapshot.config.PackageContext;
import dev.apisnapshot.junit5.internal.FactoryRun;
import dev.apisnapshot.junit5.internal.FilteredHooks;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.function.ThrowingConsumer;

/**
 * Builds the tests of a {@code @TestFactory}: one container for each package, with the tests that
 * {@link ApiSnapshot} gives. Each method replaces what was set before.
 *
 * <pre>
 * &#64;TestFactory
 * Stream&lt;DynamicNode&gt; api() {
 *   return ApiSnapshotTests.builder(Options.builder().workspace(true).build())
 *       .filter(it -&gt; Optional.of(it).filter(unused -&gt; !it.packageName().endsWith("-docs")))
 *       .build();
 * }
 * </pre>
 */
public final class ApiSnapshotTests {
  private final Options options;
  private Function<PackageContext, Optional<PackageContext>> filter = Optional::of;
  private ThrowingConsumer<PackageContext> beforeEach = context -> {};
  private ThrowingConsumer<PackageContext> afterEach = context -> {};

  private ApiSnapshotTests(Options options) {
    this.options = options;
  }

  /** Returns a builder for the packages that the options name. */
  public static ApiSnapshotTests builder(Options options) {
    return new ApiSnapshotTests(options);
  }

  /**
   * Sets a function that skips a package, by returning an empty value, or gives it another
   * {@linkplain PackageContext#withPackageName name} or {@linkplain PackageContext#withOutputDir
   * output folder}. It runs after the filter of the options' hooks.
   */
  public ApiSnapshotTests filter(Function<PackageContext, Optional<PackageContext>> filter) {
    this.filter = filter;
    return this;
  }

  /**
   * Sets code that runs once before each package is read. If it throws, that package is not
   * checked.
   */
  public ApiSnapshotTests beforeEach(ThrowingConsumer<PackageContext> beforeEach) {
    this.beforeEach = beforeEach;
    return this;
  }

  /**
   * Sets code that runs once after each package's check, even if that or {@code beforeEach} failed.
   */
  public ApiSnapshotTests afterEach(ThrowingConsumer<PackageContext> afterEach) {
    this.afterEach = afterEach;
    return this;
  }

  /** Returns the containers. A package is checked when JUnit comes to its container. */
  public Stream<DynamicNode> build() {
    Options filtered =
        options.toBuilder().hooks(new FilteredHooks(options.hooks(), filter)).build();
    return new FactoryRun(beforeEach, afterEach).containers(filtered);
  }
}
