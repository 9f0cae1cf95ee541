package com.example;

import org.teavm.jso.JSExport;
import org.teavm.jso.JSProperty;

/** What a customer is about to buy. */
public final class Basket {
  private final int taxPercent;
  private int net;

  @JSExport
  public Basket(int taxPercent) {
    this.taxPercent = taxPercent;
  }

  @JSExport
  public void add(int price, int quantity) {
    net += price * quantity;
  }

  @JSExport
  @JSProperty
  public int getTotal() {
    return Pricing.withTax(net, taxPercent) + Pricing.shipping(net);
  }
}
