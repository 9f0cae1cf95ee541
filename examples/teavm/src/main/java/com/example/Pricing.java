package com.example;

import org.teavm.jso.JSExport;
import org.teavm.jso.JSExportClasses;

/** The rules that the server and the browser share. Amounts are in cents. */
@JSExportClasses(Basket.class)
public final class Pricing {
  private Pricing() {}

  @JSExport
  public static int withTax(int amount, int percent) {
    return amount + (amount * percent + 50) / 100;
  }

  @JSExport
  public static int shipping(int amount) {
    return amount >= 5000 ? 0 : 490;
  }
}
