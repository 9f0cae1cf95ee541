package dev.apisnapshot.internal.resolve.url;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Gives numeric hosts their one spelling, or null where they are invalid. */
final class IpAddresses {
  private static final Pattern LAST_NUMBER = Pattern.compile("(^|\\.)([0-9]+|0x[0-9a-f]*)\\.?\\z");
  private static final Pattern DOTTED_END =
      Pattern.compile("(?<=:)(0|[1-9][0-9]*)(\\.(0|[1-9][0-9]*)){3}\\z");
  private static final int GROUPS = 8;

  private IpAddresses() {}

  static boolean endsInNumber(String domain) {
    return LAST_NUMBER.matcher(domain).find();
  }

  static @Nullable String version4(String domain) {
    long address = valueOf(domain);
    return address < 0
        ? null
        : (address >> 24)
            + "."
            + (address >> 16 & 255)
            + "."
            + (address >> 8 & 255)
            + "."
            + (address & 255);
  }

  /** Returns -1 for no address. The last of up to four numbers fills the bytes that are left. */
  private static long valueOf(String dotted) {
    String[] parts = dotted.replaceFirst("\\.\\z", "").split("\\.", -1);
    long address = 0;
    for (int i = 0; i < parts.length; i++) {
      BigInteger number = number(parts[i]);
      int bits = i == parts.length - 1 ? 32 - 8 * i : 8;
      if (parts.length > 4 || number == null || number.bitLength() > bits) {
        return -1;
      }
      address = address << bits | number.longValue();
    }
    return address;
  }

  private static @Nullable BigInteger number(String text) {
    if (text.matches("0x[0-9a-f]*")) {
      return new BigInteger("0" + text.substring(2), 16);
    }
    return text.matches("0[0-7]*|[1-9][0-9]*")
        ? new BigInteger(text, text.startsWith("0") ? 8 : 10)
        : null;
  }

  static @Nullable String version6(String text) {
    String[] halves = withoutDottedEnd(text).split("::", -1);
    List<String> groups = groupsOf(halves[0]);
    List<String> tail = groupsOf(halves.length == 2 ? halves[1] : "");
    if (groups == null || tail == null || halves.length > 2) {
      return null;
    }
    int missing = GROUPS - groups.size() - tail.size();
    if (halves.length == 2 ? missing < 1 : missing != 0) {
      return null;
    }
    groups.addAll(Collections.nCopies(missing, "0"));
    groups.addAll(tail);
    return "[" + compressed(groups) + "]";
  }

  private static String withoutDottedEnd(String text) {
    Matcher dotted = DOTTED_END.matcher(text);
    long address = dotted.find() ? valueOf(dotted.group()) : -1;
    return address < 0
        ? text
        : dotted.replaceFirst(
            Long.toHexString(address >> 16) + ":" + Long.toHexString(address & 0xFFFF));
  }

  private static @Nullable List<String> groupsOf(String text) {
    List<String> groups = new ArrayList<>();
    for (String group : text.isEmpty() ? new String[0] : text.split(":", -1)) {
      if (!group.matches("\\p{XDigit}{1,4}")) {
        return null;
      }
      groups.add(Integer.toHexString(Integer.parseInt(group, 16)));
    }
    return groups;
  }

  /** Leaves out the first of the longest runs of zeros. */
  private static String compressed(List<String> groups) {
    for (int length = GROUPS; length > 1; length--) {
      int start = Collections.indexOfSubList(groups, Collections.nCopies(length, "0"));
      if (start >= 0) {
        return String.join(":", groups.subList(0, start))
            + "::"
            + String.join(":", groups.subList(start + length, GROUPS));
      }
    }
    return String.join(":", groups);
  }
}
