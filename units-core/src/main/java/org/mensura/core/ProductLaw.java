package org.mensura.core;

import static java.util.Objects.requireNonNull;

import org.mensura.core.internal.law.Law;

/** The one kind of {@link QuantityLaw}. It is a record, since the JIT takes the fields of a constant record as constants. */
record ProductLaw<P extends TypedQuantity<?>, L extends TypedQuantity<?>, R extends TypedQuantity<?>>(
        String equation, Solution<P> toProduct, Solution<L> toLeft, Solution<R> toRight)
        implements QuantityLaw<P, L, R> {
    private static final String CYCLE = " is null; if it is a SPEC, two classes need each other to initialise";

    /** One rearrangement, and what makes its result. */
    record Solution<T>(Law<Object> law, QuantitySpec.Factory<T, Object> factory) {}

    static <P extends TypedQuantity<?>, L extends TypedQuantity<?>, R extends TypedQuantity<?>> QuantityLaw<P, L, R> of(
            QuantitySpec<P> product, QuantitySpec<L> left, QuantitySpec<R> right) {
        requireNonNull(product, "product" + CYCLE);
        QuantitySpec<?> derived = requireNonNull(left, "left" + CYCLE).times(requireNonNull(right, "right" + CYCLE));
        product.unit(derived.referenceUnit());
        return new ProductLaw<>(
                product + " = " + derived,
                new Solution<>(Law.product(product.referenceUnit()), product.factory()),
                new Solution<>(Law.quotient(left.referenceUnit()), left.factory()),
                new Solution<>(Law.quotient(right.referenceUnit()), right.factory()));
    }

    // Each calls its factory itself, so that the JIT has a call of its own to inline for each.
    @Override
    public P times(L left, R right) {
        Law.Step<Object> step = toProduct.law.step(left.unit(), right.unit());
        return toProduct.factory.create(step.apply(left.value() * right.value()), step.unit());
    }

    @Override
    public R dividedByLeft(P product, L left) {
        Law.Step<Object> step = toRight.law.step(product.unit(), left.unit());
        return toRight.factory.create(step.apply(product.value() / left.value()), step.unit());
    }

    @Override
    public L dividedByRight(P product, R right) {
        Law.Step<Object> step = toLeft.law.step(product.unit(), right.unit());
        return toLeft.factory.create(step.apply(product.value() / right.value()), step.unit());
    }

    /** Returns the law in words. */
    @Override
    public String toString() {
        return equation;
    }
}
