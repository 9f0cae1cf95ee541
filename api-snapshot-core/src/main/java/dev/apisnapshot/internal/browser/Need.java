package dev.apisnapshot.internal.browser;

/**
 * An import that works only if the map leads its key to the address.
 *
 * @param importer the URL of the file that asks
 * @param folder the URL of that file's package
 */
record Need(String key, String address, String importer, String folder) {}
