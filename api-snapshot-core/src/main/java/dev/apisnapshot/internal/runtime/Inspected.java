package dev.apisnapshot.internal.runtime;

/**
 * What an entry showed once it had loaded.
 *
 * @param neededBrowser whether it loaded only with the globals of a browser
 */
public record Inspected<T>(T value, boolean neededBrowser) {}
