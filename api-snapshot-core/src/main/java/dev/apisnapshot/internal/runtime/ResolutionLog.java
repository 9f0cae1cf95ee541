package dev.apisnapshot.internal.runtime;

import dev.apisnapshot.internal.resolve.Loader;
import dev.apisnapshot.internal.resolve.NodeResolver;
import dev.apisnapshot.internal.resolve.Request;
import dev.apisnapshot.internal.resolve.Resolution;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Resolves for one loader, and can tell later whether another would have answered alike. */
final class ResolutionLog {
  private record Question(String specifier, Path importer, Request request) {}

  private final NodeResolver resolver;
  private final Loader loader;
  private final Map<Question, Resolution> answers = new ConcurrentHashMap<>();

  ResolutionLog(NodeResolver resolver, Loader loader) {
    this.resolver = resolver;
    this.loader = loader;
  }

  Loader loader() {
    return loader;
  }

  Resolution resolve(String specifier, Path importer, Request request) {
    return answers.computeIfAbsent(new Question(specifier, importer, request), q -> ask(q, loader));
  }

  boolean holdsFor(Loader other) {
    return other.equals(loader)
        || answers.entrySet().stream()
            .allMatch(answer -> ask(answer.getKey(), other).equals(answer.getValue()));
  }

  private Resolution ask(Question question, Loader asking) {
    return resolver.resolve(question.specifier(), question.importer(), asking, question.request());
  }
}
