@file:Suppress("NOTHING_TO_INLINE")

package org.mensura.kotlin

import java.io.Serializable
import org.mensura.api.PointScale
import org.mensura.api.Unit
import org.mensura.api.UnitOf
import org.mensura.core.AnyQuantity
import org.mensura.core.Measure
import org.mensura.core.Point
import org.mensura.core.Quantity
import org.mensura.core.QuantityArray
import org.mensura.core.Reading
import org.mensura.core.TypedQuantity

/** Returns this with the opposite sign. */
public inline operator fun <Q : TypedQuantity<Q>> Q.unaryMinus(): Q = negated()

/** Returns a multiple. */
public inline operator fun <Q : TypedQuantity<Q>> Q.times(factor: Int): Q = times(factor.toDouble())

/** Returns a multiple. */
public inline operator fun <Q : TypedQuantity<Q>> Double.times(amount: Q): Q = amount.times(this)

/** Returns a multiple. */
public inline operator fun <Q : TypedQuantity<Q>> Int.times(amount: Q): Q = amount.times(toDouble())

/** Returns a part. */
public inline operator fun <Q : TypedQuantity<Q>> Q.div(divisor: Double): Q = dividedBy(divisor)

/** Returns a part. */
public inline operator fun <Q : TypedQuantity<Q>> Q.div(divisor: Int): Q = dividedBy(divisor.toDouble())

/** Returns the ratio of two of a type. */
public inline operator fun <Q : TypedQuantity<Q>> Q.div(other: Q): Double = dividedBy(other)

/** Returns a quotient for which there is no law. */
public inline operator fun TypedQuantity<*>.div(other: TypedQuantity<*>): Quantity = toQuantity().dividedBy(other)

/** Returns a quotient for which there is no law. */
public inline operator fun TypedQuantity<*>.div(other: Quantity): Quantity = toQuantity().dividedBy(other)

/** Returns what is left after whole divisors, with this one's sign. */
public inline operator fun <Q : TypedQuantity<Q>> Q.rem(divisor: Q): Q = remainder(divisor)

/** Returns what is left after whole divisors, with this one's sign, checked at run time. */
public inline operator fun Quantity.rem(divisor: AnyQuantity): Quantity = remainder(divisor)

/** Returns the point that lies this far beyond another. */
public inline operator fun <P : Point<P, Q>, Q : TypedQuantity<Q>> Q.plus(point: Point<P, Q>): P = point.plus(this)

/** Returns this with the opposite sign. */
public inline operator fun Quantity.unaryMinus(): Quantity = negated()

/** Returns a multiple. */
public inline operator fun Double.times(amount: Quantity): Quantity = amount.times(this)

/** Returns a part. */
public inline operator fun Quantity.div(divisor: Double): Quantity = dividedBy(divisor)

/** Returns a quotient, checked at run time. */
public inline operator fun Quantity.div(other: AnyQuantity): Quantity = dividedBy(other)

/** Returns this with every element's sign changed. */
public inline operator fun <A : QuantityArray<A, *>> A.unaryMinus(): A = negated()

/** Returns a multiple. */
public inline operator fun <A : QuantityArray<A, *>> Double.times(array: A): A = array.times(this)

/** Returns a part. */
public inline operator fun <A : QuantityArray<A, *>> A.div(divisor: Double): A = dividedBy(divisor)

/** Returns this with the opposite sign. */
public inline operator fun <N : Any, Q : Any> Measure<N, Q>.unaryMinus(): Measure<N, Q> = negated()

/** Returns a part. */
public inline operator fun <N : Any, Q : Any> Measure<N, Q>.div(divisor: N): Measure<N, Q> = dividedBy(divisor)

/** Returns the number in a unit. Java calls this `in`, which is a keyword here. */
public inline infix fun <Q : TypedQuantity<Q>> Q.inUnit(unit: Unit<Q>): Double = `in`(unit)

/** Returns the number in a unit from [per], checked at run time. */
public inline infix fun <Q : TypedQuantity<Q>> TypedQuantity<Q>.inUnit(unit: UnitOf<in Q>): Double = `in`(unit)

/** Returns the quotient, as a unit that the quantity types take directly and check at once: `POUND per ACRE`. */
@Suppress("EXTENSION_SHADOWED_BY_MEMBER") // The member cannot be infix.
public inline infix fun Unit<*>.per(divisor: Unit<*>): Unit<in Serializable> = this.per(divisor)

/** Returns the reading on a scale. */
public inline infix fun <P : Reading<P, *>> P.inUnit(scale: PointScale<P>): Double = `in`(scale)

/** Returns how far a point lies from the absolute origin. */
public inline infix fun <Q : TypedQuantity<Q>> Reading<*, Q>.inUnit(unit: Unit<in Q>): Double = `in`(unit)

/** Returns the number in a unit, checked at run time. */
public inline infix fun Quantity.inUnit(unit: Unit<*>): Double = `in`(unit)

/** Returns the number in a unit. */
public inline infix fun <N : Any, Q : Any> Measure<N, Q>.inUnit(unit: Unit<in Q>): N = `in`(unit)

/** Returns the numbers in a unit. */
public inline infix fun <Q : TypedQuantity<Q>> QuantityArray<*, Q>.inUnit(unit: Unit<in Q>): DoubleArray = `in`(unit)

private const val NO_PAIR = "this would make a Pair: call .to(unit) with a unit of the same type, or write Pair(...)"

/** Stops the standard `to` from taking a conversion that does not fit. */
@Deprecated(NO_PAIR, level = DeprecationLevel.ERROR)
public infix fun AnyQuantity.to(unit: Unit<*>): Pair<AnyQuantity, Unit<*>> = Pair(this, unit)

/** Stops the standard `to` from taking a conversion that does not fit. */
@Deprecated(NO_PAIR, level = DeprecationLevel.ERROR)
public infix fun Measure<*, *>.to(unit: Unit<*>): Pair<Measure<*, *>, Unit<*>> = Pair(this, unit)

/** Stops the standard `to` from taking a conversion that does not fit. */
@Deprecated(NO_PAIR, level = DeprecationLevel.ERROR)
public infix fun QuantityArray<*, *>.to(unit: Unit<*>): Pair<QuantityArray<*, *>, Unit<*>> = Pair(this, unit)
