package org.mensura.api;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.Externalizable;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.NotSerializableException;
import java.io.ObjectInput;
import java.io.ObjectOutput;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The serial form of a unit, version 1. It holds only strings and primitives, and is rebuilt through the public
 * factories, which validate it. It describes the unit whole, so the reader needs its system only for a function scale.
 */
final class SerialUnit implements Externalizable {
    private static final long serialVersionUID = 1L;
    private static final int VERSION = 1;
    private static final int MAX_DEPTH = 12;
    private static final int PRODUCT = 0;
    private static final int PREFIXED = 1;
    private static final int NAMED = 2;
    private static final int SCALE = 3;
    private static final int FUNCTION = 4;

    private transient Unit<?> unit;

    /** For deserialization. */
    public SerialUnit() {
        this(Unit.ONE);
    }

    SerialUnit(Unit<?> unit) {
        this.unit = unit;
    }

    @Override
    public void writeExternal(ObjectOutput out) throws IOException {
        out.writeByte(VERSION);
        write(out, unit, true);
    }

    @Override
    public void readExternal(ObjectInput in) throws IOException {
        int version = in.readByte();
        if (version != VERSION) {
            throw new InvalidObjectException("unit format " + version + " is unknown to this release");
        }
        try {
            unit = read(in, 0);
            unit.dimension();
            unit.scale();
        } catch (UnitException | IllegalArgumentException invalid) {
            throw new InvalidObjectException("invalid unit: " + invalid.getMessage());
        }
    }

    private Object readResolve() {
        return unit;
    }

    // Only the outermost named units carry their definitions. That is all that products use to cancel.
    private static void write(DataOutput out, Unit<?> unit, boolean withDefinition) throws IOException {
        Declaration declared = unit.declaration;
        if (declared == null) {
            out.writeByte(PRODUCT);
            write(out, unit.multiplier());
            out.writeShort(unit.powers.size());
            for (int i = 0; i < unit.powers.size(); i++) {
                write(out, unit.powers.base(i), withDefinition);
                write(out, unit.powers.exponent(i));
            }
        } else if (declared.prefix != null) {
            out.writeByte(PREFIXED);
            write(out, unit.withoutPrefix(), withDefinition);
            out.writeUTF(declared.prefix.name());
            out.writeUTF(declared.prefix.symbol());
            write(out, declared.prefix.factor());
            out.writeBoolean(declared.prefix.isBinary());
            write(out, declared.prefix.aliases());
        } else if (unit instanceof PointScale<?> scale) {
            writeScale(out, scale, declared);
        } else {
            out.writeByte(NAMED);
            out.writeUTF(declared.name);
            Unit<?> definition = withDefinition && unit.dimension().exponents().size() > 1 ? declared.definition : null;
            out.writeBoolean(definition != null);
            if (definition != null) {
                write(out, definition, false);
            } else {
                write(out, unit.dimension());
                write(out, unit.scale());
            }
            write(out, declared);
        }
    }

    private static void writeScale(DataOutput out, PointScale<?> scale, Declaration declared) throws IOException {
        boolean function = scale.shape() == PointScale.Shape.FUNCTION;
        out.writeByte(function ? FUNCTION : SCALE);
        out.writeUTF(declared.name);
        write(out, scale.base(), false);
        if (!function) {
            out.writeByte(scale.slope());
            write(out, scale.origin());
            write(out, declared);
        } else if (!scale.equals(KnownUnits.findFunction(declared.name, scale.base()))) {
            throw new NotSerializableException(
                    "the scale '" + declared.name + "' is given by functions and belongs to no system");
        }
    }

    private static Unit<?> read(DataInput in, int depth) throws IOException {
        if (depth > MAX_DEPTH) {
            throw new InvalidObjectException("a unit is nested too deeply");
        }
        int tag = in.readByte();
        switch (tag) {
            case PRODUCT -> {
                Unit<?> product = Unit.ONE.times(readNumber(in));
                for (int i = in.readUnsignedShort(); i > 0; i--) {
                    product = product.times(read(in, depth + 1).pow(readRational(in)));
                }
                return product;
            }
            case PREFIXED -> {
                return read(in, depth + 1)
                        .withPrefix(new Prefix(
                                in.readUTF(), in.readUTF(), readRational(in), in.readBoolean(), List.of(readList(in))));
            }
            case NAMED -> {
                String name = in.readUTF();
                UnitBuilder<?> builder = in.readBoolean()
                        ? read(in, depth + 1).named(name)
                        : Unit.define(name, readDimension(in), readNumber(in));
                PrefixPolicy policy = readDeclaration(in, builder);
                return KnownUnits.resolve(
                        policy == PrefixPolicy.NONE ? builder.build() : builder.buildPrefixable(policy));
            }
            case SCALE -> {
                return KnownUnits.resolve(readScale(in, in.readUTF(), read(in, depth + 1)));
            }
            case FUNCTION -> {
                String name = in.readUTF();
                Unit<?> found = KnownUnits.findFunction(name, read(in, depth + 1));
                if (found == null) {
                    throw new InvalidObjectException("no system that is present has the scale '" + name + "'");
                }
                return found;
            }
            default -> throw new InvalidObjectException("unknown unit form " + tag);
        }
    }

    private static Unit<?> readScale(DataInput in, String name, Unit<?> base) throws IOException {
        int slope = in.readByte();
        Rational origin = readRational(in);
        UnitBuilder<?> builder = base.named(name);
        PrefixPolicy policy = readDeclaration(in, builder);
        return switch (slope) {
            case 1 -> builder.buildOffset(origin, policy);
            case -1 -> builder.buildDescending(origin);
            case 10 -> builder.buildPowerLevel();
            case 20 -> builder.buildAmplitudeLevel();
            default -> throw new InvalidObjectException("no scale has the slope " + slope);
        };
    }

    private static void write(DataOutput out, Declaration declared) throws IOException {
        out.writeUTF(declared.plural);
        out.writeUTF(declared.symbol);
        write(out, declared.aliases);
        write(out, declared.otherNames);
        // Version 1 has no field for these exponents, so they follow the prefixes, where an earlier release ignores
        // them.
        List<String> marks = new ArrayList<>(declared.spelledOutPrefixes);
        for (int exponent = 2; exponent <= 3; exponent++) {
            if ((declared.bracketedPowers >> exponent & 1) == 1) {
                marks.add("^" + exponent);
            }
        }
        write(out, marks);
        out.writeUTF(declared.kind == null ? "" : declared.kind);
        out.writeBoolean(declared.difference);
        out.writeUTF(declared.policy.name());
    }

    private static PrefixPolicy readDeclaration(DataInput in, UnitBuilder<?> builder) throws IOException {
        builder.plural(in.readUTF()).symbol(in.readUTF()).aliases(readList(in)).otherNames(readList(in));
        List<String> marks = new ArrayList<>(List.of(readList(in)));
        builder.bracketedBefore(IntStream.of(2, 3)
                        .filter(exponent -> marks.remove("^" + exponent))
                        .toArray())
                .spelledOutWith(marks.toArray(new String[0]));
        String kind = in.readUTF();
        if (!kind.isEmpty()) {
            builder.kind(kind);
        }
        if (in.readBoolean()) {
            builder.difference();
        }
        return PrefixPolicy.valueOf(in.readUTF());
    }

    private static void write(DataOutput out, List<String> strings) throws IOException {
        out.writeShort(strings.size());
        for (String string : strings) {
            out.writeUTF(string);
        }
    }

    private static String[] readList(DataInput in) throws IOException {
        String[] strings = new String[in.readUnsignedShort()];
        for (int i = 0; i < strings.length; i++) {
            strings[i] = in.readUTF();
        }
        return strings;
    }

    private static void write(DataOutput out, Dimension dimension) throws IOException {
        out.writeShort(dimension.exponents().size());
        for (Map.Entry<String, Rational> base : dimension.exponents().entrySet()) {
            out.writeUTF(base.getKey());
            write(out, base.getValue());
        }
    }

    private static Dimension readDimension(DataInput in) throws IOException {
        Dimension dimension = Dimension.NONE;
        for (int i = in.readUnsignedShort(); i > 0; i--) {
            dimension = dimension.times(Dimension.base(in.readUTF()).pow(readRational(in)));
        }
        return dimension;
    }

    private static void write(DataOutput out, ExactNumber number) throws IOException {
        write(out, number.radicand);
        out.writeShort(number.root);
        write(out, number.piPower);
        write(out, number.logPower);
    }

    private static ExactNumber readNumber(DataInput in) throws IOException {
        return ExactNumber.normalised(readRational(in), in.readShort(), readRational(in), readRational(in));
    }

    private static void write(DataOutput out, Rational number) throws IOException {
        out.writeUTF(number.toString());
    }

    private static Rational readRational(DataInput in) throws IOException {
        return Rational.parse(in.readUTF());
    }
}
