package dev.apisnapshot.internal.version;

import dev.apisnapshot.internal.packages.OpenedPackage;

/** Where one part of an extraction gathers what is not in its entries. */
record Finders(FactFinder facts, SharingFinder sharing) {
  Finders(OpenedPackage opened) {
    this(new FactFinder(opened), new SharingFinder(opened.hooks()));
  }
}
