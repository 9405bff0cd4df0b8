package org.mensura.core.internal.convert;

import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;
import org.mensura.api.ExactNumber;
import org.mensura.api.Rational;
import org.mensura.api.Unit;
import org.mensura.core.internal.cache.BoundedCache;
import org.mensura.core.internal.check.Compatibility;

/** The exact factor and offset between two linear or offset units, prepared for longs and decimals. */
public final class ExactPlan {
    private static final BoundedCache<ExactPlan> CACHE = BoundedCache.ofNumbers(256);
    private static final int MOST_DIGITS = 100;

    public final ExactNumber factor;
    public final ExactNumber offset;
    // Zero, or null, where the conversion is not a multiplication by such a number.
    private final long numerator;
    private final long denominator;
    private final @Nullable BigDecimal decimal;

    private ExactPlan(Unit<?> from, Unit<?> to) {
        Compatibility.requireConvertible(from, to);
        factor = ExactConversion.factor(from, to);
        offset = ExactConversion.offset(from, to);
        Rational ratio = offset.signum() == 0 && factor.isRational() ? factor.toRational() : Rational.ZERO;
        boolean small = ratio.signum() > 0
                && Math.max(ratio.numerator().bitLength(), ratio.denominator().bitLength()) < Long.SIZE - 1;
        numerator = small ? ratio.numerator().longValue() : 0;
        denominator = small ? ratio.denominator().longValue() : 0;
        boolean finite = small
                && java.math.BigInteger.TEN
                                .pow(Long.SIZE)
                                .mod(ratio.denominator())
                                .signum()
                        == 0;
        decimal = finite ? ratio.toBigDecimal(MathContext.UNLIMITED) : null;
    }

    /** Returns the plan, having checked that the two convert; or null if either is a level or a function. */
    public static @Nullable ExactPlan between(Unit<?> from, Unit<?> to) {
        ExactPlan plan = CACHE.get(from, to, 0);
        if (plan == null && ExactConversion.isAffine(from) && ExactConversion.isAffine(to)) {
            plan = new ExactPlan(from, to);
            CACHE.put(from, to, 0, plan);
        }
        return plan;
    }

    /** Returns the result if it needs no rounding and no large number, and otherwise null. */
    public @Nullable Long apply(long value) {
        long product = value * numerator;
        if (numerator == 0 || Math.multiplyHigh(value, numerator) != product >> (Long.SIZE - 1)) {
            return null;
        }
        if (denominator == 1) {
            return product;
        }
        return product % denominator == 0 ? (Long) (product / denominator) : null;
    }

    /** Returns the result with the fewest decimals if it is finite and of modest size, and otherwise null. */
    public @Nullable BigDecimal apply(BigDecimal value) {
        if (decimal == null || Math.abs((long) value.scale()) > MOST_DIGITS || value.precision() > MOST_DIGITS) {
            return null;
        }
        BigDecimal product = value.multiply(decimal).stripTrailingZeros();
        return product.scale() < 0 ? product.setScale(0) : product;
    }
}
