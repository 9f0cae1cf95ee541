package dev.apisnapshot.internal.runtime;

/** The globals among which a script runs. */
enum Platform {
  NODE("installNode"),
  BROWSER("installBrowser"),
  /** A browser to which a bundler has added {@code Buffer} and the like. */
  POLYFILLED_BROWSER("installPolyfilledBrowser");

  /** The function of environment/index.js that defines them. */
  final String installer;

  Platform(String installer) {
    this.installer = installer;
  }
}
