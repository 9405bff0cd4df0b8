package org.mensura.core.internal.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;
import org.mensura.api.ErrorKind;
import org.mensura.api.ExactNumber;
import org.mensura.api.Rational;
import org.mensura.api.UnitException;
import org.mensura.api.internal.NumberLimits;

/**
 * A number that is exact for as long as arithmetic allows, and after that knows how many of its digits hold: 60 or so
 * after a sum of irrationals or a power too long to keep, and 15 after a function on doubles.
 */
public record WorkingNumber(ExactNumber value, int digits) {
    private static final int EXACT = Integer.MAX_VALUE;
    private static final int WORKING_DIGITS = 60;
    private static final int DOUBLE_DIGITS = 15;
    private static final int NOISE_DIGITS = 5;
    private static final int MOST_DIGITS = 1000;
    private static final int LARGEST_WHOLE_POWER = 999_999_999;
    private static final double DIGITS_A_BIT = 0.30103;
    private static final MathContext WORKING = new MathContext(WORKING_DIGITS);

    public static final WorkingNumber ZERO = of(ExactNumber.ZERO);
    public static final WorkingNumber ONE = of(ExactNumber.ONE);

    public static WorkingNumber of(ExactNumber value) {
        return new WorkingNumber(value, EXACT);
    }

    public static WorkingNumber of(Rational value) {
        return of(ExactNumber.of(value));
    }

    public static WorkingNumber exactly(double value) {
        return of(Rational.of(new BigDecimal(value)));
    }

    /** Takes the result of a function on doubles. */
    public static WorkingNumber approximately(double value) {
        if (!Double.isFinite(value)) {
            throw new UnitException(ErrorKind.ARITHMETIC, "the result is undefined or too large");
        }
        return rounded(Decimals.shortest(value), DOUBLE_DIGITS);
    }

    private static WorkingNumber rounded(BigDecimal value, int digits) {
        return new WorkingNumber(ExactNumber.of(Rational.of(value)), digits);
    }

    public boolean exact() {
        return digits == EXACT;
    }

    public boolean isFraction() {
        return exact() && value.isRational();
    }

    /** Returns a number that was worked out from this one, and so is no better known. */
    public WorkingNumber derived(ExactNumber result) {
        return new WorkingNumber(result, digits);
    }

    public int signum() {
        return value.signum();
    }

    public WorkingNumber negated() {
        return derived(value.negated());
    }

    public WorkingNumber abs() {
        return signum() < 0 ? negated() : this;
    }

    /** Returns the product, rounded if it is too long to keep. */
    public WorkingNumber times(WorkingNumber other) {
        int known = Math.min(digits, other.digits);
        try {
            return new WorkingNumber(value.times(other.value), known);
        } catch (UnitException tooLong) {
            return rounded(toDecimal().multiply(other.toDecimal(), WORKING), Math.min(known, WORKING_DIGITS - 1));
        }
    }

    public WorkingNumber times(ExactNumber other) {
        return times(of(other));
    }

    public WorkingNumber dividedBy(WorkingNumber other) {
        return times(other.derived(ExactNumber.ONE.dividedBy(other.value)));
    }

    /** Returns the sum. No term is lost beside a larger one, so (1e60 + π) − 1e60 is π. */
    public WorkingNumber plus(WorkingNumber other) {
        if (signum() == 0 || other.signum() == 0) {
            return new WorkingNumber(signum() == 0 ? other.value : value, Math.min(digits, other.digits));
        }
        ExactNumber sum = exactSum(value, other.value);
        if (sum != null && exact() && other.exact()) {
            return of(sum);
        }
        if (sum != null && Math.min(digits, other.digits) <= DOUBLE_DIGITS) {
            return new WorkingNumber(sum, DOUBLE_DIGITS);
        }
        return roundedSum(other);
    }

    /** Returns null where the sum has no exact form, or one too long to keep. */
    private static @Nullable ExactNumber exactSum(ExactNumber left, ExactNumber right) {
        try {
            if (left.isRational() && right.isRational()) {
                return ExactNumber.of(left.toRational().plus(right.toRational()));
            }
            ExactNumber ratio = left.bitLength() + right.bitLength() < 1000 ? right.dividedBy(left) : ExactNumber.PI;
            return ratio.isRational()
                    ? left.times(ExactNumber.of(ratio.toRational().plus(Rational.ONE)))
                    : null;
        } catch (UnitException tooLong) {
            return null;
        }
    }

    // Places count as powers of ten: a number is good down to the place `decade - digits`.
    private WorkingNumber roundedSum(WorkingNumber other) {
        int decade = decadeOf(toDecimal());
        int otherDecade = decadeOf(other.toDecimal());
        int top = Math.max(decade, otherDecade);
        long known = Math.max((long) decade - digits, (long) otherDecade - other.digits);
        int wanted = Math.min(decade - lengthWorthKeeping(), otherDecade - other.lengthWorthKeeping());
        if (Math.abs(decade - otherDecade) > MOST_DIGITS - WORKING_DIGITS) {
            throw new UnitException(ErrorKind.ARITHMETIC, "the smaller term would be lost beside the larger")
                    .withHint("leave it out, or take the larger terms together first");
        }
        int place = Math.max(wanted, top - MOST_DIGITS);
        BigDecimal sum = downTo(place, decade).add(other.downTo(place, otherDecade));
        long error = Math.max(known, place);
        if (Math.min(digits, other.digits) <= DOUBLE_DIGITS) {
            return rounded(sum, DOUBLE_DIGITS);
        }
        long left = sum.signum() == 0 ? 0 : decadeOf(sum) - error;
        if (left >= DOUBLE_DIGITS + NOISE_DIGITS) {
            return rounded(sum, (int) left);
        }
        if (left > NOISE_DIGITS || Math.max(exactLength(), other.exactLength()) > top - error - NOISE_DIGITS) {
            throw new UnitException(ErrorKind.ARITHMETIC, "these terms cancel in more digits than are known");
        }
        return new WorkingNumber(ExactNumber.ZERO, WORKING_DIGITS);
    }

    private int lengthWorthKeeping() {
        return exact() ? WORKING_DIGITS + exactLength() : Math.max(digits, WORKING_DIGITS);
    }

    private int exactLength() {
        return exact() ? (int) (value.bitLength() * DIGITS_A_BIT) : 0;
    }

    private BigDecimal downTo(int place, int decade) {
        return value.toBigDecimal(new MathContext(Math.max(decade - place, 1)));
    }

    private static int decadeOf(BigDecimal number) {
        return number.precision() - number.scale();
    }

    /** Returns a power, rounded if it is too long to keep. */
    public WorkingNumber pow(WorkingNumber exponent) {
        Rational power = exponent.toRational();
        int known = Math.min(digits, exponent.digits);
        if (exponent.value.isRational() && power.isInteger()) {
            return wholePower(power, known);
        }
        if (exponent.value.isRational()
                && ((power.denominator().bitLength() <= 6
                                && (long) power.bitLength() + value.bitLength() < 2000
                                && Math.abs(power.toDouble()) < 100
                                && fits(power.numerator()))
                        || power.equals(Rational.of(1, 2)))) {
            return new WorkingNumber(value.pow(power), known);
        }
        // A double's error in the base grows with the exponent, so only the exponent's fraction is left to doubles.
        Rational whole = Rational.of(power.numerator().divide(power.denominator()), BigInteger.ONE);
        double part = StrictMath.pow(toDouble(), power.minus(whole).toDouble());
        return approximately(part).times(wholePower(whole, known));
    }

    private boolean fits(BigInteger power) {
        return power.abs().doubleValue() * value.bitLength() * DIGITS_A_BIT < NumberLimits.DIGITS;
    }

    private WorkingNumber wholePower(Rational power, int known) {
        if (Math.abs(power.toDouble()) > LARGEST_WHOLE_POWER) {
            throw new UnitException(ErrorKind.LIMIT, NumberLimits.TOO_MANY_DIGITS);
        }
        int count = power.numerator().intValue();
        int left = known == EXACT || known <= DOUBLE_DIGITS ? known : known - decadeOf(BigDecimal.valueOf(count)) + 1;
        try {
            return new WorkingNumber(value.pow(power), left);
        } catch (UnitException refusal) {
            if (refusal.kind() != ErrorKind.LIMIT
                    || Math.abs(abs().log10().value.toDouble() * count) > NumberLimits.DIGITS) {
                throw refusal;
            }
            MathContext fine = new MathContext(WORKING_DIGITS + 10);
            return rounded(value.toBigDecimal(fine).pow(count, fine).round(WORKING), Math.min(left, WORKING_DIGITS));
        }
    }

    /** Exact for a power of ten, and free of the double's range. */
    public WorkingNumber log10() {
        if (signum() <= 0) {
            throw new UnitException(ErrorKind.ARITHMETIC, "only a positive value has a logarithm");
        }
        BigDecimal decimal = toDecimal().stripTrailingZeros();
        int decade = decadeOf(decimal) - 1;
        if (decimal.unscaledValue().equals(BigInteger.ONE) && toRational().equals(Rational.of(decimal))) {
            return derived(ExactNumber.of(decade));
        }
        if (decade == 0 || decade == -1) {
            return approximately(
                    StrictMath.log1p(toRational().minus(Rational.ONE).toDouble()) / StrictMath.log(10));
        }
        return approximately(
                Math.abs(decade) < 300
                        ? StrictMath.log10(decimal.doubleValue())
                        : decade
                                + StrictMath.log10(
                                        decimal.scaleByPowerOfTen(-decade).doubleValue()));
    }

    public BigDecimal toDecimal() {
        return value.toBigDecimal(WORKING);
    }

    /** Returns the value itself, or 60 digits of an irrational one. */
    public Rational toRational() {
        return value.isRational() ? value.toRational() : Rational.of(toDecimal());
    }

    /** Returns the nearest double, and refuses to turn a number into zero or infinity. */
    public double toDouble() {
        double nearest = value.toDouble();
        if (Double.isInfinite(nearest) || (nearest == 0 && signum() != 0)) {
            throw new UnitException(ErrorKind.ARITHMETIC, "the value is outside the range of a double");
        }
        return nearest;
    }
}
