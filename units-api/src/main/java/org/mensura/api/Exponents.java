package org.mensura.api;

/** The limit on exponents, and how they are written. */
final class Exponents {
    static final int LIMIT = 1000;
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    private Exponents() {}

    static Rational checked(Rational exponent) {
        if (exponent.bitLength() > 9
                && (exponent.bitLength() > 20
                        || Math.abs(exponent.toDouble()) > LIMIT
                        || exponent.denominator().intValue() > LIMIT)) {
            throw tooLarge();
        }
        return exponent;
    }

    static UnitException tooLarge() {
        return new UnitException(ErrorKind.LIMIT, "an exponent or a root is larger than 1,000");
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
