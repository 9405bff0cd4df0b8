package org.mensura.jackson2;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.Version;
import com.fasterxml.jackson.databind.module.SimpleSerializers;
import org.jspecify.annotations.Nullable;
import org.mensura.binding.internal.JsonInput;
import org.mensura.parser.UnitParser;

/**
 * Writes quantities as {@code "5 km"} or {@code {"value":5,"unit":"km"}}, and reads either, as data: one amount and no
 * arithmetic. Jackson 2 finds it through {@code findAndRegisterModules()}. One property can choose its form with
 * {@code @JsonFormat(shape = OBJECT)}.
 *
 * <pre>{@code
 * new ObjectMapper().findAndRegisterModules().registerModule(new MensuraModule().writingObjects())
 * }</pre>
 */
public final class MensuraModule extends com.fasterxml.jackson.databind.Module {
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

    /** Returns a copy that reads data with this parser's systems, preferences and definitions. */
    public MensuraModule withParser(UnitParser other) {
        return new MensuraModule(requireNonNull(other, "parser").literal(), objects);
    }

    /** Returns a copy that writes objects. */
    public MensuraModule writingObjects() {
        return new MensuraModule(parser, true);
    }

    @Override
    public String getModuleName() {
        return "Mensura";
    }

    // Jackson 2 ignores a second module with the same id, so one that was set up must differ from one that was found.
    @Override
    public Object getTypeId() {
        return parser == null && !objects ? super.getTypeId() : this;
    }

    @Override
    public Version version() {
        return Version.unknownVersion();
    }

    @Override
    public void setupModule(SetupContext context) {
        Readers readers = new Readers(parser);
        SimpleSerializers values = new SimpleSerializers();
        SimpleSerializers keys = new SimpleSerializers();
        for (Class<?> type : JsonInput.TYPES) {
            values.addSerializer(type, new Writer(readers, objects));
            keys.addSerializer(type, new Writer.OfKeys());
        }
        context.addSerializers(values);
        context.addKeySerializers(keys);
        context.addDeserializers(readers);
        context.addKeyDeserializers(readers);
    }
}
