package org.mensura.core.internal.check;

import static java.util.Objects.requireNonNull;

import java.util.Currency;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mensura.api.Dimension;
import org.mensura.api.ErrorKind;
import org.mensura.api.ExactNumber;
import org.mensura.api.Rational;
import org.mensura.api.Unit;
import org.mensura.api.UnitException;
import org.mensura.api.internal.CurrencyRule;
import org.mensura.core.internal.reference.ReferenceUnits;

/**
 * Applies {@link CurrencyRule} to units and dimensions. The core, the parser and the integrations ask here, and hold no
 * rule about currencies of their own.
 */
public final class Denomination {
    private Denomination() {}

    /** Returns a reference unit in the currency of another unit, or as it is if that would not make the two alike. */
    public static Unit<?> like(Unit<?> reference, Unit<?> unit) {
        if (!differOnlyInCurrency(unit.dimension(), reference.dimension()) || hasOtherCurrency(reference.dimension())) {
            return reference;
        }
        Unit<?> currency = currencyIn(unit);
        Rational power = requireNonNull(reference.dimension().exponents().get(CurrencyRule.DOLLAR));
        return currency == null
                ? reference
                : reference.times(currency.dividedBy(ReferenceUnits.OF_MONEY).pow(power));
    }

    /** Follows definitions down to the currency itself. A loop, since a chain of them can be deeper than the stack. */
    private static @Nullable Unit<?> currencyIn(Unit<?> unit) {
        for (Unit<?> factor = pricedFactor(unit); factor != null; ) {
            Unit<?> definition = factor.definition().orElse(null);
            if (isMoney(factor.dimension())
                    && (definition == null || factor.scale().equals(ExactNumber.ONE))) {
                return factor.times(ExactNumber.ONE.dividedBy(factor.scale()));
            }
            factor = definition == null ? null : pricedFactor(definition);
        }
        return null;
    }

    private static @Nullable Unit<?> pricedFactor(Unit<?> product) {
        for (Unit<?> factor : product.factors().keySet()) {
            if (hasOtherCurrency(factor.dimension())) {
                return factor;
            }
        }
        return null;
    }

    /** Whether two dimensions would be one but for their currencies. */
    static boolean differOnlyInCurrency(Dimension left, Dimension right) {
        return !left.equals(right)
                && CurrencyRule.inDollars(left.exponents()).equals(CurrencyRule.inDollars(right.exponents()));
    }

    public static UnitException currenciesDiffer(String refusal) {
        return new UnitException(ErrorKind.DIMENSION, refusal + CurrencyRule.REASON).withHint(CurrencyRule.HINT);
    }

    /** Returns a dimension with its one currency as the dollar's, which is how the types of money have it. */
    public static Dimension inDollars(Dimension dimension) {
        if (!hasOtherCurrency(dimension)) {
            return dimension;
        }
        Dimension renamed = Dimension.NONE;
        for (Map.Entry<String, Rational> base :
                CurrencyRule.inDollars(dimension.exponents()).entrySet()) {
            renamed = renamed.times(Dimension.base(base.getKey()).pow(base.getValue()));
        }
        return renamed;
    }

    /** Whether a dimension is that of money, in any currency. */
    public static boolean isMoney(Dimension dimension) {
        return inDollars(dimension).equals(Dimension.CURRENCY);
    }

    /** Whether money has a part in a dimension, as in a price. */
    public static boolean involvesMoney(Dimension dimension) {
        return CurrencyRule.hasCurrency(dimension.exponents());
    }

    /** Whether a dimension has one currency, which is not the dollar. */
    public static boolean hasOtherCurrency(Dimension dimension) {
        Map<String, Rational> exponents = dimension.exponents();
        return !CurrencyRule.inDollars(exponents).equals(exponents);
    }

    /** Returns the decimals that sums in a currency have, or -1 for a price, a cent, gold or a code that the JDK lacks. */
    public static int decimalsOf(Unit<?> unit) {
        try {
            return isMoney(unit.dimension())
                    ? Currency.getInstance(unit.symbol()).getDefaultFractionDigits()
                    : -1;
        } catch (IllegalArgumentException unknown) {
            return -1;
        }
    }
}
