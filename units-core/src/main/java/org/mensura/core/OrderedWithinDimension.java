package org.mensura.core;

/**
 * Keeps a quantity's order from hash tables. {@code HashMap} calls {@code compareTo} on keys that collide if their class
 * itself implements {@code Comparable}, and quantities of two dimensions have no order. It does not look in here.
 */
@SuppressWarnings("ComparableType") // Only Quantity implements it.
interface OrderedWithinDimension extends Comparable<Quantity> {}
