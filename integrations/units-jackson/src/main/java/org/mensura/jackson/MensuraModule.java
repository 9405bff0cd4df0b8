package org.mensura.jackson;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.mensura.binding.internal.JsonInput;
import org.mensura.parser.UnitParser;
import tools.jackson.core.Version;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.module.SimpleSerializers;

/**
 * Writes quantities as {@code "5 km"} or {@code {"value":5,"unit":"km"}}, and reads either. Jackson finds it through
 * {@code findAndAddModules()}. One property can choose its form with {@code @JsonFormat(shape = OBJECT)}.
 *
 * <pre>{@code
 * JsonMapper mapper = JsonMapper.builder().addModule(new MensuraModule()).build();
 * System.out.println(mapper.writeValueAsString(Length.of(5, KILOMETRE)));    // "5 km"
 * }</pre>
 */
public final class MensuraModule extends JacksonModule {
    private final @Nullable UnitParser parser;
    private final boolean objects;

    /** Creates a module that writes strings, and reads the units of every system that is present. */
    public MensuraModule() {
        this(null, false);
    }

    private MensuraModule(@Nullable UnitParser parser, boolean objects) {
        this.parser = parser;
        this.objects = objects;
    }

    /**
     * Returns a copy that reads with this parser, and so with its systems, preferences and definitions. Arithmetic in a
     * string is read unless the parser is {@linkplain UnitParser#literal() literal}.
     */
    public MensuraModule withParser(UnitParser other) {
        return new MensuraModule(requireNonNull(other, "parser"), objects);
    }

    /** Returns a copy that writes objects. */
    public MensuraModule writingObjects() {
        return new MensuraModule(parser, true);
    }

    @Override
    public String getModuleName() {
        return "Mensura";
    }

    @Override
    public Version version() {
        return Version.unknownVersion();
    }

    @Override
    public void setupModule(SetupContext context) {
        QuantityDeserializers readers = new QuantityDeserializers(parser);
        SimpleSerializers values = new SimpleSerializers();
        SimpleSerializers keys = new SimpleSerializers();
        for (Class<?> type : JsonInput.TYPES) {
            values.addSerializer(type, new QuantitySerializer(readers, objects));
            keys.addSerializer(type, new QuantitySerializer.OfKeys());
        }
        context.addSerializers(values)
                .addKeySerializers(keys)
                .addDeserializers(readers)
                .addKeyDeserializers(readers);
    }
}
