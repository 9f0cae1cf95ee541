package dev.apisnapshot.it;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A page of the manual, with its blocks of code, links and headings. */
record ManualPage(Path file, String text) {
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

  private static final Pattern BLOCK =
      Pattern.compile("(?ms)^(?: *<!-- (from|run) (\\S+) -->\n)? *```(\\w*)\n(.*?)^ *```$");
  private static final Pattern LINK = Pattern.compile("(?:\\]\\(|src=\")(?!https?:)([^)\"\\s]+)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.+)");

  /**
   * @param mark "from" or "run", as the comment before the block says, or else empty
   * @param source the file or the run that the comment names
   */
  record Block(String mark, String source, String language, String text) {}

  static List<ManualPage> all() throws IOException {
    List<ManualPage> pages = new ArrayList<>();
    try (Stream<Path> docs = Files.walk(ROOT.resolve("docs"))) {
      Stream<Path> top = Stream.of("README.md", "CONTRIBUTING.md").map(ROOT::resolve);
      for (Path file : Stream.concat(top, docs.sorted()).toList()) {
        if (file.toString().endsWith(".md")) {
          pages.add(at(file));
        }
      }
    }
    return pages;
  }

  static ManualPage at(Path file) throws IOException {
    return new ManualPage(file, Files.readString(file));
  }

  List<Block> blocks() {
    return BLOCK
        .matcher(text)
        .results()
        .map(
            it ->
                it.group(1) == null
                    ? new Block("", "", it.group(3), it.group(4))
                    : new Block(it.group(1), it.group(2), it.group(3), it.group(4)))
        .toList();
  }

  /** Returns the targets of the links that stay in the repository. */
  List<String> links() {
    String outsideCode = prose().replaceAll("`[^`\n]*`", "");
    return LINK.matcher(outsideCode).results().map(link -> link.group(1)).toList();
  }

  List<String> headings() {
    return HEADING.matcher(prose()).results().map(heading -> heading.group(1)).toList();
  }

  /** Returns the names that GitHub and GitLab give the headings. */
  List<String> anchors() {
    return headings().stream()
        .map(it -> it.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-'))
        .toList();
  }

  private String prose() {
    return BLOCK.matcher(text).replaceAll("");
  }

  @Override
  public String toString() {
    return ROOT.relativize(file).toString();
  }
}
