@file:OptIn(ExperimentalJsExport::class)

package com.example.shop.money

@JsExport
enum class Currency { EUR, USD }

@JsExport
data class Money(val cents: Int, val currency: Currency) {
    fun times(count: Int): Money = copy(cents = cents * count)

    companion object {
        fun euros(amount: Int): Money = Money(amount * 100, Currency.EUR)
    }
}
