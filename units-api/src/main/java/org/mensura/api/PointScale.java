package org.mensura.api;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A scale whose readings are points, not amounts: °C, psig, dBm, pH. It cannot be multiplied or raised to a power.
 *
 * <pre>{@code
 * System.out.println(CELSIUS.origin().toDouble());    // 273.15
 * }</pre>
 *
 * <p>Each scale reads a quantity in a {@linkplain #base base} unit. {@link UnitBuilder} makes the three shapes.
 *
 * @param <P> the type of point
 */
public final class PointScale<P> extends Unit<P> {
    private static final long serialVersionUID = 1L;

    /** How readings map to the base unit. */
    public enum Shape {
        /** Equal steps from an origin. */
        OFFSET,
        /** Decibels above one base unit. */
        LEVEL,
        /** A pair of functions. */
        FUNCTION
    }

    /** The slope is ±1 for an offset scale, and the decibels in a factor of ten for a level. */
    record Mapping(
            Shape shape,
            Unit<?> base,
            Rational origin,
            int slope,
            @Nullable DoubleUnaryOperator toBase,
            @Nullable DoubleUnaryOperator fromBase) {}

    final transient Mapping mapping;

    PointScale(Declaration declaration, Mapping mapping) {
        super(declaration);
        this.mapping = mapping;
    }

    /** Returns how readings map to the base unit. */
    public Shape shape() {
        return mapping.shape;
    }

    /** Returns the unit read: the step of an offset scale (Δ°C), the 0 dB of a level (mW), or a function's result. */
    public Unit<?> base() {
        return mapping.base;
    }

    /** Returns where an offset scale reads zero, in reference units: 273.15 for °C. It is zero for other shapes. */
    public Rational origin() {
        return mapping.origin;
    }

    /**
     * Returns 1 for an offset scale, or -1 if it descends as Delisle's does. For a level it is the decibels in a
     * factor of ten: 10 for a power, 20 for an amplitude. For a pair of functions it is 0.
     */
    public int slope() {
        return mapping.slope;
    }

    /** Returns the value in the base unit of a reading, in plain double arithmetic. */
    public double toBase(double reading) {
        if (mapping.toBase != null) {
            return mapping.toBase.applyAsDouble(reading);
        }
        return shape() == Shape.LEVEL ? StrictMath.pow(10, reading / slope()) : slope() * reading + originInSteps();
    }

    /** Returns the reading for a value in the base unit, in plain double arithmetic. */
    public double fromBase(double value) {
        if (mapping.fromBase != null) {
            return mapping.fromBase.applyAsDouble(value);
        }
        return slope() * (shape() == Shape.LEVEL ? StrictMath.log10(value) : value - originInSteps());
    }

    private double originInSteps() {
        return ExactNumber.of(origin()).dividedBy(scale()).toDouble();
    }

    @Override
    public PointScale<P> withPrefix(Prefix prefix) {
        Declaration prefixed = requireNonNull(declaration).prefixed(prefix, this);
        Unit<?> step = base().prefixPolicy().permits(prefix)
                ? base().withPrefix(prefix)
                : base().times(ExactNumber.of(prefix.factor()));
        return new PointScale<>(prefixed, new Mapping(shape(), step, origin(), slope(), null, null));
    }

    // What a function computes cannot be compared, so two such scales are equal only if their functions are.
    @Override
    boolean hasMappingOf(Unit<?> unit) {
        return unit instanceof PointScale<?> other
                && shape() == other.shape()
                && slope() == other.slope()
                && origin().equals(other.origin())
                && (shape() != Shape.FUNCTION || base().equals(other.base()))
                && Objects.equals(mapping.toBase, other.mapping.toBase)
                && Objects.equals(mapping.fromBase, other.mapping.fromBase);
    }
}
