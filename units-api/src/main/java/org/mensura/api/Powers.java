package org.mensura.api;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A product of things raised to rational powers, sorted and with no zero power, so that equal products are equal. */
final class Powers<T> {
    private static final Rational[] FIRST_POWER = {Rational.ONE};

    private final Object[] bases;
    private final Rational[] exponents;

    private Powers(Object[] bases, Rational[] exponents) {
        this.bases = bases;
        this.exponents = exponents;
    }

    static <T> Powers<T> none() {
        return new Powers<>(new Object[0], new Rational[0]);
    }

    static <T> Powers<T> of(T base) {
        return new Powers<>(new Object[] {base}, FIRST_POWER);
    }

    int size() {
        return bases.length;
    }

    @SuppressWarnings("unchecked")
    T base(int index) {
        return (T) bases[index];
    }

    Rational exponent(int index) {
        return exponents[index];
    }

    /** Multiplies by the other, or by its inverse. */
    Powers<T> times(Powers<T> other, boolean inverse, Comparator<? super T> order) {
        if (other.size() == 0 || (size() == 0 && !inverse)) {
            return other.size() == 0 ? this : other;
        }
        Object[] merged = new Object[size() + other.size()];
        Rational[] powers = new Rational[merged.length];
        int count = 0;
        int left = 0;
        int right = 0;
        while (left < size() || right < other.size()) {
            int side = left == size() ? 1 : right == other.size() ? -1 : order.compare(base(left), other.base(right));
            merged[count] = side <= 0 ? bases[left] : other.bases[right];
            if (side < 0) {
                powers[count] = exponents[left++];
            } else {
                Rational added = inverse ? other.exponents[right++].negated() : other.exponents[right++];
                powers[count] = side > 0 ? added : Exponents.checked(exponents[left++].plus(added));
            }
            count += Math.abs(powers[count].signum());
        }
        return count == merged.length
                ? new Powers<>(merged, powers)
                : new Powers<>(Arrays.copyOf(merged, count), Arrays.copyOf(powers, count));
    }

    Powers<T> pow(Rational exponent) {
        if (exponent.equals(Rational.ONE)) {
            return this;
        }
        if (exponent.signum() == 0) {
            return none();
        }
        Rational[] powers = new Rational[size()];
        for (int i = 0; i < powers.length; i++) {
            powers[i] = Exponents.checked(exponent.times(exponents[i]));
        }
        return new Powers<>(bases, powers);
    }

    Map<T, Rational> toMap() {
        Map<T, Rational> map = new LinkedHashMap<>();
        for (int i = 0; i < size(); i++) {
            map.put(base(i), exponents[i]);
        }
        return Collections.unmodifiableMap(map);
    }

    /** Writes {@code a·b²/(c·d)}, or {@code c⁻¹·d⁻¹} when nothing is above the line. */
    String format(String slash) {
        List<String> above = new ArrayList<>();
        List<String> below = new ArrayList<>();
        boolean fraction = false;
        for (Rational exponent : exponents) {
            fraction |= exponent.signum() > 0;
        }
        for (int i = 0; i < size(); i++) {
            String name = bases[i].toString();
            boolean bracketed = bases[i] instanceof Unit<?> unit
                    ? requireNonNull(unit.declaration).needsBrackets(exponents[i])
                    : name.indexOf('/') >= 0;
            boolean under = fraction && exponents[i].signum() < 0;
            String power = Exponents.superscript(under ? exponents[i].negated() : exponents[i]);
            (under ? below : above).add((bracketed ? "(" + name + ")" : name) + power);
        }
        String top = above.isEmpty() ? "1" : String.join("·", above);
        String bottom = String.join("·", below);
        return below.isEmpty() ? top : top + slash + (below.size() > 1 ? "(" + bottom + ")" : bottom);
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Powers<?> other
                && Arrays.equals(bases, other.bases)
                && Arrays.equals(exponents, other.exponents);
    }

    @Override
    public int hashCode() {
        int hash = 0;
        for (int i = 0; i < bases.length; i++) {
            hash = (hash * 31 + bases[i].hashCode()) * 31 + exponents[i].hashCode();
        }
        return hash;
    }
}
