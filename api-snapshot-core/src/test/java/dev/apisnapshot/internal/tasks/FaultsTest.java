package dev.apisnapshot.internal.tasks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.result.Diagnostic;
import org.junit.jupiter.api.Test;

class FaultsTest {
  @Test
  void anUnexpectedExceptionBecomesAnErrorWithoutATrace() {
    Diagnostic fault = faultOf(() -> Integer.parseInt("x"));

    assertThat(fault.message())
        .startsWith("Internal error: java.lang.NumberFormatException")
        .hasLineCount(2);
  }

  @Test
  void aStackOverflowBecomesAnError() {
    Diagnostic fault =
        faultOf(
            () -> {
              throw new StackOverflowError();
            });

    assertThat(fault.cause()).contains("nested too deeply");
  }

  private static Diagnostic faultOf(Runnable step) {
    return Faults.of(step).orElseThrow();
  }
}
