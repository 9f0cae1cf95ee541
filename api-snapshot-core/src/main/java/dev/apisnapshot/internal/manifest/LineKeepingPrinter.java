package dev.apisnapshot.internal.manifest;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.apisnapshot.internal.files.Json;
import java.util.Map;

/**
 * Prints JSON with each value on the line it came from, so that an error points at the original.
 */
final class LineKeepingPrinter {
  private final StringBuilder text = new StringBuilder();
  private int line = 1;

  private LineKeepingPrinter() {}

  static String textOf(Json value) {
    LineKeepingPrinter printer = new LineKeepingPrinter();
    printer.print(value);
    return printer.text.toString();
  }

  private void print(Json value) {
    for (; line < value.line(); line++) {
      text.append('\n');
    }
    String separator = "";
    if (value instanceof Json.Fields fields) {
      text.append('{');
      for (Map.Entry<String, Json> field : fields.byName().entrySet()) {
        text.append(separator).append(quoted(field.getKey())).append(':');
        print(field.getValue());
        separator = ",";
      }
      text.append('}');
    } else if (value instanceof Json.Items items) {
      text.append('[');
      for (Json item : items.values()) {
        text.append(separator);
        print(item);
        separator = ",";
      }
      text.append(']');
    } else if (value instanceof Json.Text string) {
      text.append(quoted(string.value()));
    } else if (value instanceof Json.Numeral number) {
      text.append(number.digits());
    } else {
      text.append(value instanceof Json.Flag flag ? String.valueOf(flag.value()) : "null");
    }
  }

  private static String quoted(String string) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(string)) + '"';
  }
}
