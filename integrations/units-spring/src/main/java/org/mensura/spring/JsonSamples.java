package org.mensura.spring;

import java.util.Optional;

/** Shows how the application's mapper of one Jackson writes a value, so that nothing else needs that Jackson's classes. */
@FunctionalInterface
interface JsonSamples {
    /** Returns the value as strings and maps, or nothing if the application has no one mapper of this Jackson. */
    Optional<Object> written(Object sample);
}
