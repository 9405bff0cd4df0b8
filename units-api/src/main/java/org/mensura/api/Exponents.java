package org.mensura.api;

import org.mensura.api.internal.NumberLimits;

/** Checks and writes exponents. */
final class Exponents {
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    private Exponents() {}

    static Rational checked(Rational exponent) {
        if (exponent.bitLength() > 9
                && (exponent.bitLength() > 20
                        || Math.abs(exponent.toDouble()) > NumberLimits.EXPONENT
                        || exponent.denominator().intValue() > NumberLimits.EXPONENT)) {
            throw new UnitException(ErrorKind.LIMIT, NumberLimits.EXPONENT_TOO_LARGE);
        }
        return exponent;
    }

    static String caret(Rational exponent) {
        if (exponent.equals(Rational.ONE)) {
            return "";
        }
        return exponent.isInteger() ? "^" + exponent : "^(" + exponent + ")";
    }

    static String superscript(Rational exponent) {
        if (!exponent.isInteger() || exponent.equals(Rational.ONE)) {
            return caret(exponent);
        }
        StringBuilder text = new StringBuilder(exponent.toString());
        for (int i = 0; i < text.length(); i++) {
            text.setCharAt(i, text.charAt(i) == '-' ? '⁻' : SUPERSCRIPTS.charAt(text.charAt(i) - '0'));
        }
        return text.toString();
    }
}
