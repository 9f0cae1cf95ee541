@file:OptIn(ExperimentalJsExport::class)

package com.example.shop.orders

import com.example.shop.money.Money

@JsExport
data class OrderLine(val product: String, val price: Money, val count: Int = 1) {
    fun total(): Money = price.times(count)
}

@JsExport fun shipsFree(line: OrderLine): Boolean = line.total().cents >= 5000
