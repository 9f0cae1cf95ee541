@file:OptIn(ExperimentalJsExport::class)

package com.example.shop

@JsExport
enum class Currency { EUR, USD }

@JsExport
data class Money(val cents: Int, val currency: Currency) {
    companion object {
        fun euros(amount: Int): Money = Money(amount * 100, Currency.EUR)
    }
}

@JsExport fun shipsFree(total: Money): Boolean = total.cents >= 5000
