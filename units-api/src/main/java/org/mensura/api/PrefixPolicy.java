package org.mensura.api;

/** Which prefixes a unit takes. */
public enum PrefixPolicy {
    /** None, as with the mile. */
    NONE,
    /** All but the binary ones, as with the metre. */
    DECIMAL,
    /** Kilo and larger, as with the tonne. */
    MULTIPLES,
    /** Those below one, as with the molar. */
    SUBMULTIPLES,
    /** Kilo and larger, and the binary ones, as with the byte. */
    DATA;

    private static final Rational THOUSAND = Rational.of(1000);

    /** Returns whether a unit with this policy takes the prefix. */
    public boolean permits(Prefix prefix) {
        if (this == NONE || prefix.isBinary()) {
            return this == DATA;
        }
        if (this == SUBMULTIPLES) {
            return prefix.factor().compareTo(Rational.ONE) < 0;
        }
        return this == DECIMAL || prefix.factor().compareTo(THOUSAND) >= 0;
    }
}
