package dev.apisnapshot.config;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class OptionsManualTest {
  private static final Path PAGE = Path.of("../docs/options.md");
  private static final Pattern ROWS = Pattern.compile("(?m)(^\\| \\[?`.*\\n)+");

  @Test
  void theTableIsTheCatalogue() throws IOException {
    String page = Files.readString(PAGE);
    Matcher table = ROWS.matcher(page);
    assertThat(table.find()).isTrue();
    String rows = Option.all().stream().map(it -> rowOf(it, table.group())).collect(joining());
    if (Boolean.getBoolean("golden.update")) {
      Files.writeString(
          PAGE, page.substring(0, table.start()) + rows + page.substring(table.end()));
    }

    assertThat(Files.readString(PAGE))
        .as("-Dgolden.update=true rewrites the table")
        .contains("---|\n" + rows + "\n");
  }

  /** An option's name keeps the link that the page gives it. */
  private static String rowOf(Option<?> option, String table) {
    Matcher link = Pattern.compile("(?m)^\\| (\\[`" + option + "`]\\S+)").matcher(table);
    return "| %s | %s | %s |\n"
        .formatted(
            link.find() ? link.group(1) : "`" + option + "`",
            withCode(option.defaultText()),
            withCode(option.help()));
  }

  /** Markdown would take the stars and underscores of paths for emphasis. */
  private static String withCode(String text) {
    return text.replaceAll("(?<!\\S)(?=\\S*[/=]|\\.\\w)(\\S+?)(?=[.,]?(\\s|$))", "`$1`");
  }
}
