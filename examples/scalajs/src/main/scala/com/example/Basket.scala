package com.example

import scala.scalajs.js.annotation.{JSExport, JSExportTopLevel}

@JSExportTopLevel("Basket")
final class Basket {
  private var cents = 0

  @JSExport def add(price: Int): Unit = cents += price
  @JSExport def clear(): Unit = cents = 0
  @JSExport def total: Int = cents
}
