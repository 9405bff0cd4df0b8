package org.mensura.ucum;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mensura.api.Dimension;
import org.mensura.api.ExactNumber;
import org.mensura.api.PointScale;
import org.mensura.api.Prefix;
import org.mensura.api.Rational;
import org.mensura.api.Unit;
import org.mensura.core.internal.law.Cancellation;

/** Writes one of our units as a UCUM code: by its own name where UCUM has it, and otherwise by its definition. */
final class CodeWriter {
    private static final int MAX_PI_POWER = 12;
    // A user's chain of definitions can be deeper than the stack. Past this many, the rest is written in base units.
    private static final int MOST_DEFINITIONS = 200;
    // UCUM rounds some units, and has older values for some measured ones. A national variant may be as near, but is
    // another unit.
    private static final double SAME_UNIT_WITHIN = 1e-5;

    private static final Map<String, String> BASE_CODES = Map.of(
            "length",
            "m",
            "mass",
            "kg",
            "time",
            "s",
            "current",
            "A",
            "temperature",
            "K",
            "amount",
            "mol",
            "luminous_intensity",
            "cd",
            "angle",
            "rad",
            "information",
            "bit");
    private static final Map<String, String> LABORATORY_CODES = Map.of(
            "chemical equivalent",
            "eq",
            "osmotic amount",
            "osm",
            "biological activity",
            "[IU]",
            "colony count",
            "[CFU]",
            "plaque count",
            "[PFU]");

    private final Map<String, Integer> powers = new LinkedHashMap<>();
    private ExactNumber number = ExactNumber.ONE;
    private int definitionsFollowed;

    private final Bridge bridge;

    private CodeWriter(Bridge bridge) {
        this.bridge = bridge;
    }

    static Optional<String> write(Unit<?> unit, Bridge bridge) {
        if (unit instanceof PointScale || unit.dimension().equals(Dimension.GAIN)) {
            return special(unit, bridge);
        }
        CodeWriter writer = new CodeWriter(bridge);
        return writer.addProduct(unit, 1) ? writer.text() : Optional.empty();
    }

    private static Optional<String> special(Unit<?> unit, Bridge bridge) {
        return Essence.TABLE.atoms.values().stream()
                .filter(atom -> !atom.function().isEmpty())
                .flatMap(atom -> Stream.concat(
                                Stream.of("", "2."),
                                atom.metric() ? Essence.TABLE.prefixes.keySet().stream() : Stream.empty())
                        .map(prefix -> prefix + atom.code()))
                .filter(code -> Bridge.isSame(bridge.toUnit(new UcumUnit(code)), unit))
                .findFirst();
    }

    private boolean addProduct(Unit<?> unit, int outer) {
        number = number.times(unit.multiplier().pow(Rational.of(outer)));
        for (Map.Entry<Unit<?>, Rational> factor : unit.factors().entrySet()) {
            if (!factor.getValue().isInteger()
                    || !addNamed(
                            factor.getKey(),
                            outer * factor.getValue().numerator().intValue())) {
                return false;
            }
        }
        return true;
    }

    private boolean addNamed(Unit<?> unit, int exponent) {
        Unit<?> stem = unit.withoutPrefix();
        Rational multiple = unit.prefix().map(Prefix::factor).orElse(Rational.ONE);
        Unit<?> definition = stem.definition().orElse(null);
        boolean plainName =
                definition != null && definition.multiplier().equals(ExactNumber.ONE) && !definition.isNamed();
        Symbol symbol = definition == null
                ? Symbol.find(LABORATORY_CODES.getOrDefault(stem.dimension().toString(), ""))
                : null;
        symbol = symbol != null && stem.scale().equals(ExactNumber.ONE) ? symbol : symbolOf(stem, plainName);
        if (symbol != null) {
            addAtom(symbol.atom(), multiple.times(symbol.factor().toRational()), exponent);
            return true;
        }
        // A system holds nameless copies of the units that it borrows, and those have no source.
        if (definition != null
                && ++definitionsFollowed < MOST_DEFINITIONS
                && definition.factors().keySet().stream()
                        .noneMatch(part ->
                                part.source().isEmpty() && part.definition().isEmpty())) {
            Unit<?> parts = plainName ? Cancellation.partsOf(unit) : null;
            return addProduct(parts != null ? parts : definition.times(ExactNumber.of(multiple)), exponent);
        }
        return addInBaseUnits(unit, exponent);
    }

    private @Nullable Symbol symbolOf(Unit<?> stem, boolean plainName) {
        Sizes.Size size = new Sizes.Size(stem.scale(), stem.dimension());
        List<Symbol> equal = Essence.TABLE.atoms.values().stream()
                .map(atom -> new Symbol(null, atom))
                .filter(symbol -> isWithin(symbol, stem, 0))
                .toList();
        boolean distinctive = !plainName
                && !size.scale().equals(ExactNumber.ONE)
                && !size.dimension().equals(Dimension.NONE);
        return Stream.of(
                        equal.stream().filter(symbol -> symbol.code().equals(stem.symbol())),
                        equal.stream().filter(symbol -> Bridge.sharesName(stem, symbol.atom())),
                        equal.stream()
                                .filter(symbol -> distinctive
                                        && (!symbol.atom().metric()
                                                || stem.kind().isPresent())),
                        Stream.of(stem.symbol(), stem.name())
                                .flatMap(spelling -> PlainSpellings.symbolsFor(spelling).stream())
                                .filter(symbol -> isWithin(
                                        symbol, stem, PlainSpellings.isNational(symbol.code()) ? 0 : SAME_UNIT_WITHIN)))
                .flatMap(candidates -> candidates)
                .findFirst()
                .orElse(null);
    }

    private boolean isWithin(Symbol symbol, Unit<?> unit, double tolerance) {
        if (symbol.isSpecial()) {
            return false;
        }
        Sizes.Size size = Sizes.AS_MENSURA.of(symbol);
        return size.dimension().equals(unit.dimension())
                && (size.scale().equals(unit.scale())
                        || Math.abs(size.scale().dividedBy(unit.scale()).toDouble() - 1) < tolerance)
                && bridge.agreesInKind(unit, symbol.atom());
    }

    private void addAtom(Essence.Atom atom, Rational multiple, int exponent) {
        Optional<String> prefix = Essence.TABLE.prefixes.values().stream()
                .filter(known -> atom.metric() && known.factor().equals(multiple))
                .map(Essence.Multiple::code)
                .filter(code -> !Essence.TABLE.atoms.containsKey(code + atom.code()))
                .findFirst();
        number = prefix.isPresent() ? number : number.times(ExactNumber.of(multiple.pow(exponent)));
        powers.merge(prefix.orElse("") + atom.code(), exponent, Integer::sum);
    }

    private boolean addInBaseUnits(Unit<?> unit, int exponent) {
        number = number.times(unit.scale().pow(Rational.of(exponent)));
        for (Map.Entry<String, Rational> base : unit.dimension().exponents().entrySet()) {
            String code = base.getKey().startsWith(Sizes.ARBITRARY)
                    ? base.getKey().substring(Sizes.ARBITRARY.length())
                    : BASE_CODES.getOrDefault(base.getKey(), LABORATORY_CODES.get(base.getKey()));
            if (code == null || !base.getValue().isInteger()) {
                return false;
            }
            powers.merge(code, exponent * base.getValue().numerator().intValue(), Integer::sum);
        }
        return true;
    }

    private Optional<String> text() {
        for (int power = -MAX_PI_POWER; power <= MAX_PI_POWER; power++) {
            ExactNumber rest = number.dividedBy(ExactNumber.PI.pow(Rational.of(power)));
            if (rest.isRational()) {
                powers.put("[pi]", power);
                return Optional.of(text(rest.toRational()));
            }
        }
        return Optional.empty();
    }

    private String text(Rational factor) {
        Factors factors = Factors.of(factor);
        StringJoiner product = new StringJoiner(".");
        factors.above.forEach(product::add);
        StringBuilder divisors = new StringBuilder();
        factors.below.forEach(divisor -> divisors.append('/').append(divisor));
        powers.forEach((code, exponent) -> {
            String part = code + (Math.abs(exponent) == 1 ? "" : Math.abs(exponent));
            if (exponent > 0) {
                product.add(part);
            } else if (exponent < 0) {
                divisors.append('/').append(part);
            }
        });
        return product.length() + divisors.length() == 0 ? "1" : product + divisors.toString();
    }
}
