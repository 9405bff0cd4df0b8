package org.mensura.parser.internal.arithmetic;

import java.util.Map;
import org.mensura.api.ErrorKind;
import org.mensura.api.ExactNumber;
import org.mensura.api.Rational;
import org.mensura.api.Unit;
import org.mensura.api.UnitException;
import org.mensura.core.internal.platform.Limits;

/** Bounds the time that one text can take. Ordinary numbers and units cost nothing. */
public final class Budget {
    public static final long FOR_EXPRESSION = 40_000;
    private long left;

    private long leftForLongNumbers;

    public Budget(long allowance) {
        this(allowance, 0);
    }

    /** The extra allowance is for time alone. It does not pay for long numbers, which take memory as well. */
    public Budget(long allowance, long extra) {
        left = allowance + extra;
        leftForLongNumbers = allowance;
    }

    /** Charges for a result. Arithmetic on fractions takes time in the square of their length. */
    Value charge(Value value) {
        charge(value.number().value());
        if (value.spread() != null) {
            value.spread().chargeTo(this);
        }
        return value;
    }

    void charge(ExactNumber number) {
        long size = number.bitLength() / 1000;
        long cost = size * size * (number.isRational() ? 1 : 4);
        leftForLongNumbers -= cost;
        spend(cost);
    }

    /** Charges for working out a unit's dimension and scale, and for cancelling its factors. */
    public void charge(Unit<?> unit) {
        if (unit.isNamed()) {
            charge(unit.scale());
            return;
        }
        long factors = unit.factors().size();
        if (factors > Limits.FACTORS || unit.dimension().exponents().size() > Limits.FACTORS) {
            throw new UnitException(
                    ErrorKind.LIMIT, Limits.exceeded("a product", Limits.FACTORS, "different units or dimensions"));
        }
        spend(factors * factors * factors / 200);
        for (Map.Entry<Unit<?>, Rational> factor : unit.factors().entrySet()) {
            long size = (long) (factor.getKey().scale().bitLength()
                    * Math.abs(factor.getValue().numerator().doubleValue())
                    / 1000);
            spend(Math.min(size * size, 2000)
                    + (factor.getValue().isInteger()
                            ? 0
                            : factor.getValue().denominator().longValue()));
        }
        charge(unit.scale());
    }

    public void spend(long cost) {
        left -= cost;
        if (left < 0 || leftForLongNumbers < 0) {
            throw new UnitException(ErrorKind.LIMIT, "too much arithmetic on very large numbers or units");
        }
    }
}
