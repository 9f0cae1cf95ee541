package dev.apisnapshot.internal.runtime.engine;

import com.oracle.truffle.api.RootCallTarget;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.js.runtime.Errors;
import com.oracle.truffle.js.runtime.JSContext;
import com.oracle.truffle.js.runtime.JSRealm;
import com.oracle.truffle.js.runtime.RegexCompilerInterface;
import com.oracle.truffle.js.runtime.util.LRUCache;
import com.oracle.truffle.regex.RegexExecNode;
import com.oracle.truffle.regex.RegexLanguage;
import com.oracle.truffle.regex.RegexObject;
import com.oracle.truffle.regex.RegexRootNode;
import com.oracle.truffle.regex.RegexSource;
import com.oracle.truffle.regex.RegexSyntaxException;
import com.oracle.truffle.regex.UnsupportedRegexException;
import com.oracle.truffle.regex.result.RegexResult;
import com.oracle.truffle.regex.tregex.buffer.CompilationBuffer;
import com.oracle.truffle.regex.tregex.parser.RegexParser;
import com.oracle.truffle.regex.tregex.parser.ast.RegexAST;
import java.lang.reflect.Field;
import java.util.AbstractMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Takes the place of a realm's cache of compiled regular expressions. GraalJS builds the automaton
 * when an expression is created, and most are never used while a package loads. So one with plain
 * flags is only parsed, and compiled at its first match.
 */
final class DeferredRegexes extends AbstractMap<Source, Object> {
  private static final String PLAIN_FLAGS = "gimsuy";

  /** By flags, a compiled expression that lends its options. */
  private final Map<String, RegexObject> models = new HashMap<>();

  private final JSContext language;
  private final Map<Source, Object> known;

  private DeferredRegexes(JSRealm realm) {
    this.language = realm.getContext();
    this.known = new LRUCache<>(realm.getContextOptions().getRegexCacheSize());
  }

  static void installIn(JSRealm realm) {
    try {
      Field cache = JSRealm.class.getDeclaredField("compiledRegexCache");
      cache.setAccessible(true);
      cache.set(realm, new DeferredRegexes(realm));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("GraalJS's regular expressions cannot be reached", e);
    }
  }

  /** Null leaves the expression to GraalJS, which compiles it or says what is wrong with it. */
  @Override
  public @Nullable Object get(Object source) {
    return known.computeIfAbsent((Source) source, this::deferred);
  }

  @Override
  public @Nullable Object put(Source source, Object compiled) {
    return known.put(source, compiled);
  }

  @Override
  public Set<Map.Entry<Source, Object>> entrySet() {
    return known.entrySet();
  }

  private @Nullable RegexObject deferred(Source source) {
    String literal = source.getCharacters().toString();
    // A further slash may be the pattern's or the flags'. It counts as a flag, which is not plain.
    int end = literal.indexOf('/', 1);
    String pattern = literal.substring(1, end);
    String flags = literal.substring(end + 1);
    if (!arePlain(flags)) {
      return null;
    }
    RegexObject model = models.computeIfAbsent(flags, this::compileModel);
    RegexRootNode root = (RegexRootNode) ((RootCallTarget) model.getExecCallTarget()).getRootNode();
    RegexLanguage regexes = root.getBodyUnwrapped().getRegexLanguage();
    RegexSource own = new RegexSource(pattern, flags, model.getSource().getOptions(), source);
    try {
      RegexParser parser =
          own.getOptions()
              .getFlavor()
              .createParser(regexes, own, new CompilationBuffer(own.getEncoding()));
      RegexAST parsed = parser.parse();
      return new RegexObject(
          regexes,
          own,
          new CompilingMatcher(regexes, own),
          parser.getFlags(),
          parsed.getNumberOfCaptureGroups(),
          parser.getNamedCaptureGroups());
    } catch (RegexSyntaxException | UnsupportedRegexException refused) {
      return null;
    }
  }

  private static boolean arePlain(String flags) {
    for (int at = 0; at < flags.length(); at++) {
      char flag = flags.charAt(at);
      if (PLAIN_FLAGS.indexOf(flag) < 0 || flags.indexOf(flag) != at) {
        return false;
      }
    }
    return true;
  }

  private RegexObject compileModel(String flags) {
    return compile(
        RegexCompilerInterface.createRegexSource("0", flags, language.getRegexOptions()));
  }

  private static RegexObject compile(Source source) {
    if (JSRealm.get(null).getEnv().parseInternal(source).call() instanceof RegexObject compiled) {
      return compiled;
    }
    throw Errors.createSyntaxError("regular expression not supported");
  }

  /** A literal keeps its expression for all realms, so several threads may run this. */
  private static final class CompilingMatcher extends RegexExecNode {
    private final Source source;
    private volatile @Nullable RegexObject compiled;

    CompilingMatcher(RegexLanguage language, RegexSource source) {
      super(language, source, false);
      this.source = source.getSource();
    }

    @Override
    protected RegexResult execute(
        VirtualFrame frame, TruffleString input, int from, int to, int regionFrom, int regionTo) {
      RegexObject regex = compiled;
      if (regex == null) {
        regex = compile(source);
        compiled = regex;
      }
      return (RegexResult) regex.getExecCallTarget().call(frame.getArguments());
    }
  }
}
