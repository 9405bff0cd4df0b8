package org.mensura.ucum;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.mensura.api.ErrorKind;
import org.mensura.api.Unit;
import org.mensura.api.UnitException;
import org.mensura.core.DiscoveryException;
import org.mensura.core.UnitRegistry;
import org.mensura.core.internal.cache.BoundedCache;
import org.mensura.core.quantity.MolarMass;

/**
 * Validates and converts the case-sensitive codes of UCUM 2.2. It is thread-safe; make one and keep it.
 *
 * <p>UCUM's codes and values are its own: its mole is a pure number and its {@code ft} is a femtotonne. Only
 * {@link #toUnit} and {@link #toCode} cross to our units.
 *
 * <pre>{@code
 * System.out.println(Ucum.load().convert(100, "mg/dL", "g/L"));    // 1.0
 * }</pre>
 */
public final class Ucum {

    private static final int LONGEST_CACHED = 100;

    private final UnitRegistry registry;
    // Indexing every unit's size is slow, and converting between codes never needs it.
    private volatile @Nullable Bridge bridge;
    private final BoundedCache<DoubleUnaryOperator> conversions = new BoundedCache<>(1024);

    private final BoundedCache<Unit<?>> unitsByCode = new BoundedCache<>(256);

    private Ucum(UnitRegistry registry) {
        this.registry = registry;
    }

    private Bridge bridge() {
        Bridge known = bridge;
        if (known == null) {
            known = new Bridge(registry);
            bridge = known;
        }
        return known;
    }

    /**
     * Returns one whose units map to those of every system that is present.
     *
     * @throws DiscoveryException if there is no system, a provider fails, or two have one id
     */
    public static Ucum load() {
        return of(UnitRegistry.load());
    }

    /** Returns one whose units map to those of a registry. */
    public static Ucum of(UnitRegistry registry) {
        return new Ucum(requireNonNull(registry, "registry"));
    }

    /** Returns whether {@link #parse} would accept the code. */
    public boolean isValid(String code) {
        try {
            return new UcumUnit(code).code().equals(code);
        } catch (UnitException invalid) {
            return false;
        }
    }

    /**
     * Reads a code. An invalid one is a {@link UnitException} with its position, and the code that may have been meant.
     *
     * @throws UnitException {@code syntax}, {@code unknown-unit}, {@code arithmetic}, {@code point} or {@code limit} if
     *     a code is invalid
     */
    public UcumUnit parse(String code) {
        try {
            return new UcumUnit(code);
        } catch (UnitException invalid) {
            List<String> meant = PlainSpellings.suggestionsFor(code).stream()
                    .filter(this::isValid)
                    .toList();
            throw meant.isEmpty() ? invalid : invalid.withHint("write " + String.join(" or ", meant));
        }
    }

    /**
     * Converts a value between two codes.
     *
     * @throws UnitException {@code syntax}, {@code unknown-unit}, {@code arithmetic}, {@code point} or {@code limit} if
     *     a code is invalid; {@code dimension} if the two do not convert
     */
    public double convert(double value, String from, String to) {
        DoubleUnaryOperator conversion = conversions.get(requireNonNull(from, "from"), requireNonNull(to, "to"), 0);
        if (conversion == null) {
            conversion = parse(from).converterTo(parse(to));
            if (from.length() + to.length() <= LONGEST_CACHED) {
                conversions.put(from, to, 0, conversion);
            }
        }
        return conversion.applyAsDouble(value);
    }

    /**
     * Converts between a mass and an amount of one substance, such as {@code mg/dL} and {@code mmol/L} of glucose.
     *
     * @throws UnitException {@code syntax}, {@code unknown-unit}, {@code arithmetic}, {@code point} or {@code limit} if
     *     a code is invalid; {@code dimension} if they differ by more than that; {@code kind} if only one is in
     *     equivalents or in osmoles; {@code point} if one is special; {@code arithmetic} if the molar mass is not
     *     positive
     */
    public double convert(double value, String from, String to, MolarMass molarMass) {
        return converter(from, to, new Substance(molarMass, 0)).applyAsDouble(value);
    }

    /**
     * Converts between a mass, an amount and the equivalents of one ion, such as {@code mg/dL} and {@code meq/L}.
     *
     * @param charge the ion's charge number, of either sign: 2 for calcium
     * @throws UnitException {@code syntax}, {@code unknown-unit}, {@code arithmetic}, {@code point} or {@code limit} if
     *     a code is invalid; {@code dimension} if they differ by more than that; {@code kind} if only one is in osmoles;
     *     {@code point} if one is special; {@code arithmetic} if the molar mass is not positive, or the charge is zero
     */
    public double convert(double value, String from, String to, MolarMass molarMass, int charge) {
        if (charge == 0) {
            throw new UnitException(ErrorKind.ARITHMETIC, "a substance with no charge has no equivalents");
        }
        return converter(from, to, new Substance(molarMass, Math.abs((long) charge)))
                .applyAsDouble(value);
    }

    private DoubleUnaryOperator converter(String from, String to, Substance substance) {
        // Molar masses that are equal as doubles may differ as decimals, so the key has the number and the unit.
        List<Object> key =
                List.of(to, substance.molarMass().value(), substance.molarMass().unit(), substance.charge());
        DoubleUnaryOperator conversion = conversions.get(from, key, 1);
        if (conversion == null) {
            conversion = substance.converter(parse(from), parse(to));
            if (from.length() + to.length() <= LONGEST_CACHED) {
                conversions.put(from, key, 1, conversion);
            }
        }
        return conversion;
    }

    /**
     * Returns the code as one of our units, with UCUM's value. The mole and the bit become dimensions, and the bel and
     * the neper become gains. UCUM's neper is half of ours.
     *
     * @throws UnitException {@code syntax}, {@code unknown-unit}, {@code arithmetic}, {@code point} or {@code limit} if
     *     a code is invalid
     */
    public Unit<?> toUnit(String code) {
        Unit<?> unit = unitsByCode.get(code);
        if (unit == null) {
            unit = bridge().toUnit(parse(code));
            unit = CodeWriter.write(unit, bridge()).equals(Optional.of(code))
                    ? unit
                    : Origins.withCode(unit, code, registry.prefixes());
            unitsByCode.put(code, unit);
        }
        return unit;
    }

    /**
     * Returns the code that a unit came from, or else the usual one for it. That is within one part in 100,000 where UCUM
     * has its own value for the unit, as for {@code mm[Hg]}. There is none for money, a root, or a scale that UCUM lacks.
     */
    public Optional<String> toCode(Unit<?> unit) {
        String code = Origins.codeOf(unit);
        return code != null ? Optional.of(code) : CodeWriter.write(unit, bridge());
    }
}
