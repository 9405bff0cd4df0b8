package org.mensura.core.internal;

import org.mensura.api.Dimension;
import org.mensura.api.ExactNumber;
import org.mensura.api.Unit;

/** What the bounded caches share. */
final class Slots {
    private Slots() {}

    static int of(Unit<?> left, Unit<?> right) {
        return ((left.hashCode() * 0x9E3779B1 + right.hashCode()) * 0x85EBCA6B) >>> 16;
    }

    @SuppressWarnings("ReferenceEquality")
    static boolean same(Unit<?> left, Unit<?> right) {
        return left == right || left.equals(right);
    }

    /** Returns a unit of scale 1 that is tied to no kind. It is for arithmetic, and is never shown. */
    static Unit<?> referenceFor(Dimension dimension) {
        return Unit.define("reference unit", dimension, ExactNumber.ONE).build();
    }
}
