package com.example

import scala.scalajs.js.annotation.{JSExport, JSExportTopLevel}

/** What a customer is about to buy. */
@JSExportTopLevel("Basket")
final class Basket(taxPercent: Int) {
  private var net = 0

  @JSExport
  def add(price: Int, quantity: Int): Unit = net += price * quantity

  @JSExport
  def clear(): Unit = net = 0

  @JSExport
  def total: Int = Pricing.withTax(net, taxPercent) + Pricing.shipping(net)
}
