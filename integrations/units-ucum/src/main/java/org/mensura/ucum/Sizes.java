package org.mensura.ucum;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.mensura.api.Dimension;
import org.mensura.api.ErrorKind;
import org.mensura.api.ExactNumber;
import org.mensura.api.Rational;
import org.mensura.api.Unit;
import org.mensura.api.UnitException;

/** Works out the size of a term from UCUM's own definitions. */
enum Sizes {
    /** As UCUM has it: the mole and the bit are pure numbers. */
    AS_UCUM,
    /** With the mole and the bit as dimensions, so that the result converts to our units. */
    AS_MENSURA;

    static final String ARBITRARY = "ucum:";
    private static final long MAX_BITS_OF_WORK = 200_000;
    private static final Map<String, Dimension> BASES = Map.of(
            "m",
            Dimension.LENGTH,
            "s",
            Dimension.TIME,
            "g",
            Dimension.MASS,
            "rad",
            Dimension.ANGLE,
            "K",
            Dimension.TEMPERATURE,
            "C",
            Dimension.CURRENT.times(Dimension.TIME),
            "cd",
            Dimension.LUMINOUS_INTENSITY);

    record Size(ExactNumber scale, Dimension dimension) {
        Unit<?> toUnit(String symbol) {
            return Unit.define("UCUM unit", dimension, scale).symbol(symbol).build();
        }
    }

    // Bounded by the table.
    @SuppressWarnings("ImmutableEnumChecker")
    private final Map<String, Size> atoms = new ConcurrentHashMap<>();

    Size of(CodeParser.Term term) {
        ExactNumber scale = term.number();
        Dimension dimension = Dimension.NONE;
        long work = 0;
        for (Map.Entry<Symbol, Integer> power : term.powers().entrySet()) {
            Size size = of(power.getKey());
            scale = scale.times(size.scale.pow(Rational.of(power.getValue())));
            dimension = dimension.times(size.dimension.pow(power.getValue()));
            work += scale.bitLength();
            if (work > MAX_BITS_OF_WORK) {
                throw new UnitException(ErrorKind.LIMIT, "too much arithmetic on very large units");
            }
        }
        return new Size(scale, dimension);
    }

    Size of(Symbol symbol) {
        Size size = of(symbol.atom());
        return new Size(size.scale.times(symbol.factor()), size.dimension);
    }

    /** For a special atom, returns the unit that its function reads. */
    Size of(Essence.Atom atom) {
        Size size = atoms.get(atom.code());
        if (size == null) {
            size = workOut(atom);
            atoms.put(atom.code(), size);
        }
        return size;
    }

    private Size workOut(Essence.Atom atom) {
        String code = atom.code();
        if (BASES.containsKey(code)) {
            return new Size(
                    code.equals("g") ? ExactNumber.of(1, 1000) : ExactNumber.ONE, requireNonNull(BASES.get(code)));
        }
        if (code.equals("[pi]")) {
            return new Size(ExactNumber.PI, Dimension.NONE);
        }
        if (this == AS_MENSURA && (code.equals("mol") || code.equals("bit"))) {
            return new Size(ExactNumber.ONE, code.equals("mol") ? Dimension.AMOUNT : Dimension.INFORMATION);
        }
        if (atom.arbitrary() && atom.definition().equals("1")) {
            return new Size(ExactNumber.ONE, Dimension.base(ARBITRARY + code));
        }
        Size defined = of(CodeParser.parse(atom.definition()));
        return new Size(defined.scale.times(ExactNumber.of(atom.value())), defined.dimension);
    }
}
