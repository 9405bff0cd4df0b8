package org.mensura.api.internal;

/** The size limits on exact numbers and exponents. Those on text are in the core. */
public final class NumberLimits {
    /** The size of a unit's exponent, and of a root. */
    public static final int EXPONENT = 1000;

    public static final String EXPONENT_TOO_LARGE = "an exponent or a root is larger than 1,000";

    /** Digits in each part of an exact fraction. */
    public static final int DIGITS = 10_000;

    public static final String TOO_MANY_DIGITS = "an exact number would have more than 10,000 digits";

    private NumberLimits() {}
}
