package org.mensura.core.internal.check;

import org.jspecify.annotations.Nullable;
import org.mensura.api.Dimension;
import org.mensura.api.ErrorKind;
import org.mensura.api.ExactNumber;
import org.mensura.api.Rational;
import org.mensura.api.Unit;
import org.mensura.api.UnitException;
import org.mensura.core.internal.reference.ReferenceUnits;

/** A type of money or of price has its reference unit in dollars, and holds any one currency. */
public final class Denomination {
    private Denomination() {}

    /** Returns a reference unit in the currency of another unit, or as it is if that would not make the two alike. */
    public static Unit<?> like(Unit<?> reference, Unit<?> unit) {
        Dimension dimension = unit.dimension();
        if (dimension.equals(reference.dimension()) || !inDollars(dimension).equals(reference.dimension())) {
            return reference;
        }
        Unit<?> currency = currencyIn(unit);
        Rational power = reference.dimension().exponents().getOrDefault(Dimension.CURRENCY.toString(), Rational.ZERO);
        return currency == null
                ? reference
                : reference.times(currency.dividedBy(ReferenceUnits.OF_MONEY).pow(power));
    }

    private static @Nullable Unit<?> currencyIn(Unit<?> unit) {
        for (Unit<?> factor : unit.factors().keySet()) {
            if (hasOtherCurrency(factor.dimension())) {
                Unit<?> definition = factor.definition().orElse(null);
                boolean whole = isMoney(factor.dimension())
                        && (definition == null || factor.scale().equals(ExactNumber.ONE));
                return whole
                        ? factor.times(ExactNumber.ONE.dividedBy(factor.scale()))
                        : definition == null ? null : currencyIn(definition);
            }
        }
        return null;
    }

    /** Whether two dimensions would be one but for their currencies. */
    static boolean differOnlyInCurrency(Dimension left, Dimension right) {
        return !left.equals(right) && inDollars(left).equals(inDollars(right));
    }

    public static UnitException currenciesDiffer(String refusal) {
        return new UnitException(ErrorKind.DIMENSION, refusal + ": the currencies differ")
                .withHint("give a rate as an equivalence");
    }

    /** Returns a dimension with its one currency as the dollar's, which is how the types of money have it. */
    public static Dimension inDollars(Dimension dimension) {
        return Api.INSIDER.withAnyCurrency(dimension);
    }

    /** Whether a dimension is that of money, in any currency. */
    public static boolean isMoney(Dimension dimension) {
        return inDollars(dimension).equals(Dimension.CURRENCY);
    }

    /** Whether money has a part in a dimension, as in a price. */
    public static boolean involvesMoney(Dimension dimension) {
        return Api.INSIDER.hasCurrency(dimension);
    }

    /** Whether a dimension has one currency, which is not the dollar. */
    public static boolean hasOtherCurrency(Dimension dimension) {
        return !inDollars(dimension).equals(dimension);
    }
}
