@file:Suppress("NOTHING_TO_INLINE")

package org.mensura.kotlin

import org.mensura.api.Unit
import org.mensura.core.AnyQuantity
import org.mensura.core.Measure
import org.mensura.core.Point
import org.mensura.core.Range
import org.mensura.core.Typed
import org.mensura.core.TypedQuantity
import org.mensura.core.UnitRegistry

/** Returns this as a type, having checked its dimension and kind. Java calls this `as`, which is a keyword here. */
public inline fun <reified T : Typed<*>> AnyQuantity.asType(): T = `as`(T::class.java)

/** Returns this as a measure of a type, having checked its dimension and kind. */
public inline fun <N : Any, reified T : Typed<*>> Measure<N, *>.asType(): Measure<N, T> = `as`(T::class.java)

/** Returns this as a range of a type, having checked its dimension and kind. */
public inline fun <reified T : Typed<*>> Range<*>.asType(): Range<T> = `as`(T::class.java)

/** Returns whether a type holds this as it is. Java calls this `is`, which is a keyword here. */
public inline fun <reified T : Typed<*>> AnyQuantity.isType(): Boolean = `is`(T::class.java)

/** Returns this as the one built-in type that its unit stands for, or null. It is for a `when`. */
public inline fun AnyQuantity.toTypedOrNull(): Typed<*>? = toTyped().orElse(null)

/** Returns the units that people use for a type, the smallest first. */
public inline fun <reified Q : Typed<Q>> UnitRegistry.commonUnits(): List<Unit<Q>> = commonUnits(Q::class.java)

/** Returns the range from this to an upper end, inclusive. Unlike `..`, it allows for rounding at its ends. */
public inline infix fun <Q : Typed<Q>> Q.upTo(upper: Q): Range<Q> = Range.of<Q, Q>(this, upper)

/** Returns the amounts within a tolerance of this one. */
public inline infix fun <Q : TypedQuantity<Q>> Q.plusOrMinus(tolerance: Q): Range<Q> = Range.around<Q, Q>(this, tolerance)

/** Returns the points within a difference of this one. */
public inline infix fun <P : Point<P, Q>, Q : TypedQuantity<Q>> Point<P, Q>.plusOrMinus(tolerance: Q): Range<P> =
    Range.around(this, tolerance)
