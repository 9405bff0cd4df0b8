package org.mensura.kryo;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.mensura.api.PointScale;
import org.mensura.api.Rational;
import org.mensura.api.Unit;
import org.mensura.api.UnitException;
import org.mensura.binding.internal.DeclaredType;
import org.mensura.binding.internal.DefaultParser;
import org.mensura.binding.internal.Target;
import org.mensura.core.AnyQuantity;
import org.mensura.core.Measure;
import org.mensura.core.Quantity;
import org.mensura.core.QuantityArray;
import org.mensura.core.QuantityColumn;
import org.mensura.core.QuantitySpec;
import org.mensura.core.TypedQuantity;
import org.mensura.core.Uncertain;
import org.mensura.core.internal.cache.BoundedCache;
import org.mensura.core.internal.check.Descriptions;

/**
 * Writes a unit and then its numbers, in bytes that are the same under Kryo 4 and 5. Name this class where a serializer is
 * set up by name, as in Flink. Otherwise use {@link MensuraKryo}.
 */
public final class QuantitySerializer extends Serializer<Object> {
    private static final int FIRST_CHUNK = 1024;

    private final UnitCodec units = new UnitCodec();
    private final BoundedCache<QuantitySpec<?>> points = new BoundedCache<>(16);

    /** Creates one that reads the units of every system that is present. */
    public QuantitySerializer() {
        super(false, true);
    }

    @Override
    public void write(Kryo kryo, Output output, Object value) {
        // Kryo's own numbers and strings changed between its versions.
        DataOutput out = new DataOutputStream(output);
        try {
            if (value instanceof AnyQuantity quantity) {
                units.write(out, quantity.unit());
                out.writeDouble(quantity.value());
            } else if (value instanceof Measure<?, ?> measure) {
                units.write(out, measure.unit());
                writeRole(out, measure);
                writeNumber(out, measure.value());
            } else if (value instanceof QuantityArray<?, ?> array) {
                writeArray(out, array);
                if (array instanceof QuantityColumn<?> column) {
                    kryo.writeClass(output, sampleOf(column).getClass());
                }
            } else {
                units.write(out, (Unit<?>) value);
            }
        } catch (IOException failure) {
            throw new KryoException(
                    "cannot write " + Descriptions.withArticle(value.getClass().getSimpleName()) + ": "
                            + failure.getMessage(),
                    failure);
        }
    }

    private static Object sampleOf(QuantityColumn<?> column) {
        return column.size() == 0 ? column.sum() : column.get(0);
    }

    /** A mark stands before the number only where the unit does not say what the measure is, as for an altitude. */
    private static void writeRole(DataOutput out, Measure<?, ?> measure) throws IOException {
        if (measure.isPoint() && !(measure.unit() instanceof PointScale)) {
            out.writeByte('P');
        } else if (measure.isDifference() && !measure.unit().isDifference()) {
            out.writeByte('-');
        }
    }

    private static void writeNumber(DataOutput out, Object number) throws IOException {
        if (number instanceof Uncertain uncertain) {
            out.writeByte('U');
            out.writeDouble(uncertain.value());
            out.writeDouble(uncertain.uncertainty());
        } else if (number instanceof Long whole) {
            out.writeByte('L');
            out.writeLong(whole);
        } else if (number instanceof BigDecimal || number instanceof Rational) {
            out.writeByte(number instanceof Rational ? 'R' : 'D');
            out.writeUTF(number.toString());
        } else {
            throw new IOException("a measure of " + number.getClass().getSimpleName() + " has no stored form");
        }
    }

    private <Q extends TypedQuantity<Q>> void writeArray(DataOutput out, QuantityArray<?, Q> array) throws IOException {
        units.write(out, array.unit());
        double[] values = array.in(array.unit());
        out.writeInt(values.length);
        for (double value : values) {
            out.writeDouble(value);
        }
    }

    @Override
    public Object read(Kryo kryo, Input input, Class<?> type) {
        DataInput in = new DataInputStream(input);
        try {
            Unit<?> unit = units.read(in);
            if (Unit.class.isAssignableFrom(type)) {
                return unit;
            }
            if (type == Measure.class) {
                return readMeasure(in, unit);
            }
            if (AnyQuantity.class.isAssignableFrom(type)) {
                Quantity quantity = Quantity.of(in.readDouble(), unit);
                QuantitySpec<?> spec = DeclaredType.of(type).spec();
                return spec == null ? quantity : quantity.as(spec);
            }
            double[] values = readValues(in);
            DeclaredType array = new DeclaredType(
                    type,
                    type == QuantityColumn.class
                            ? List.of(DeclaredType.of(
                                    (Class<?>) kryo.readClass(input).getType()))
                            : List.of());
            return new Target(array, DefaultParser.LITERAL).array(values, unit);
        } catch (IOException | UnitException | IllegalArgumentException failure) {
            throw new KryoException(
                    "cannot read " + Descriptions.withArticle(type.getSimpleName()) + ": "
                            + (failure.getMessage() == null ? "the bytes end too soon" : failure.getMessage()),
                    failure);
        }
    }

    private Object readMeasure(DataInput in, Unit<?> unit) throws IOException {
        byte first = in.readByte();
        return switch (first) {
            case 'P' -> readNumber(in.readByte(), in, unit).as(pointsIn(unit));
            case '-' -> asDifference(readNumber(in.readByte(), in, unit));
            default -> readNumber(first, in, unit);
        };
    }

    private QuantitySpec<?> pointsIn(Unit<?> unit) {
        QuantitySpec<?> spec = points.get(unit, unit, 0);
        if (spec == null) {
            spec = QuantitySpec.<Quantity>ofPoints("point", unit, Quantity::of);
            points.put(unit, unit, 0, spec);
        }
        return spec;
    }

    @SuppressWarnings("unchecked") // The zero is of the measure's own type of number.
    private static <N, Q> Measure<N, ?> asDifference(Measure<N, Q> measure) {
        Unit<Q> unit = measure.unit();
        Measure<?, Q> zero = measure.value() instanceof BigDecimal decimal
                ? Measure.of(BigDecimal.valueOf(0, decimal.scale()), unit)
                : measure.value() instanceof Uncertain
                        ? Measure.of(Uncertain.of(0, 0), unit)
                        : measure.value() instanceof Long ? Measure.of(0, unit) : Measure.of(Rational.ZERO, unit);
        return measure.differenceFrom((Measure<N, Q>) zero);
    }

    private static Measure<?, ?> readNumber(byte type, DataInput in, Unit<?> unit) throws IOException {
        return switch (type) {
            case 'U' -> Measure.of(Uncertain.of(in.readDouble(), in.readDouble()), unit);
            case 'L' -> Measure.of(in.readLong(), unit);
            case 'D' -> Measure.of(new BigDecimal(in.readUTF()), unit);
            case 'R' -> Measure.of(Rational.parse(in.readUTF()), unit);
            default -> throw new IOException("its type of number is unknown to this release");
        };
    }

    // The array grows as it is read, so that a damaged length takes no memory.
    private static double[] readValues(DataInput in) throws IOException {
        int length = in.readInt();
        if (length < 0) {
            throw new IOException("its length is negative");
        }
        double[] values = new double[Math.min(length, FIRST_CHUNK)];
        for (int index = 0; index < length; index++) {
            values = index < values.length ? values : Arrays.copyOf(values, (int) Math.min(length, 2L * index));
            values[index] = in.readDouble();
        }
        return values;
    }
}
