package com.example

import scala.scalajs.js.annotation.JSExportTopLevel

/** The rules that the server and the browser share. Amounts are in cents. */
object Pricing {
  @JSExportTopLevel("freeShippingFrom")
  val freeShippingFrom: Int = 5000

  @JSExportTopLevel("withTax")
  def withTax(amount: Int, percent: Int): Int = amount + (amount * percent + 50) / 100

  @JSExportTopLevel("shipping")
  def shipping(amount: Int): Int = if (amount >= freeShippingFrom) 0 else 490
}
