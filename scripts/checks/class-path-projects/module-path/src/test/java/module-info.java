open module com.example {
  requires api.snapshot.core;
  requires api.snapshot.junit5;
  requires org.graalvm.polyglot;
  requires org.junit.jupiter.api;
}
