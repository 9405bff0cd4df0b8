package org.mensura.kotlin.test

import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.assertThrows
import org.mensura.api.UnitException
import org.mensura.core.Quantity
import org.mensura.core.Range
import org.mensura.core.UnitRegistry
import org.mensura.core.quantity.*
import org.mensura.kotlin.*
import org.mensura.si.SI.*

class TypesTest {
    @Test
    fun aCompoundUnitIsWrittenInPlace() {
        val rate = AreaDensity.of(5.0, TONNE per HECTARE)
        assertEquals(500.0, rate inUnit (GRAM per SQUARE_METRE))
        assertEquals("0.5 kg/m²", rate.to(KILOGRAM.per(SQUARE_METRE)).toString())
        assertEquals(60.0, Velocity.of(1.0, METRE_PER_SECOND) inUnit (METRE per MINUTE))
        val price: PricePerMass = Money.of(4.2, Money.SPEC.referenceUnit()).per(KILOGRAM)
        assertEquals("4.2 USD/kg", price.toString())
        assertThrows<UnitException> { rate inUnit (METRE per SECOND) }
        assertEquals("0.1 m", (1.m % 30.cm).toString())
    }

    @Test
    fun aRunTimeValueGetsItsType() {
        val work: Quantity = 2.kg * (3.m / 1.s).pow(2)
        assertEquals(18.0, work.asType<Energy>() inUnit JOULE)
        assertEquals(listOf(true, false), listOf(work.isType<Energy>(), work.isType<Length>()))
        val shown = when (val typed = Quantity.of(2.0, BAR).toTypedOrNull()) {
            is Pressure -> typed.format(KILOPASCAL, 0)
            else -> "?"
        }
        assertEquals("200 kPa", shown)
        assertEquals("[Pa, hPa, mbar, kPa, bar, MPa, GPa]", UnitRegistry.load().filteredBy("si").commonUnits<Pressure>().toString())
    }

    @Test
    fun aRangeAllowsForRounding() {
        val gap: Range<Length> = 7.mm upTo 9.mm
        assertEquals(listOf(true, false), listOf(0.7.cm in gap, 0.7.cm in 7.mm..9.mm))
        assertEquals("3.2 V .. 3.4 V", (3.3.V plusOrMinus 0.1.V).toString())
        assertEquals("18 °C .. 22 °C", (20.degC plusOrMinus TemperatureDifference.of(2.0, KELVIN)).toString())
    }
}
