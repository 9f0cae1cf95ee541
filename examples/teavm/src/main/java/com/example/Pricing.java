package com.example;

import org.teavm.jso.JSExport;
import org.teavm.jso.JSExportClasses;

@JSExportClasses(Pricing.Basket.class)
public final class Pricing {
  private Pricing() {}

  @JSExport
  public static int withTax(int cents) {
    return cents * 120 / 100;
  }

  public static final class Basket {
    private int cents;

    @JSExport
    public Basket() {}

    @JSExport
    public int add(int price) {
      cents += price;
      return cents;
    }
  }
}
