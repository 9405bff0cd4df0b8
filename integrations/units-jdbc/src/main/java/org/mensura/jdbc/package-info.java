/**
 * Quantities in {@code JdbcTemplate}, {@code JdbcClient} and Spring Data JDBC, in the same columns as under JPA. Spring
 * Boot finds this module unaided. Without Boot, start from {@link org.mensura.jdbc.QuantityJdbc}.
 *
 * <pre>{@code
 * record Lid(@StoredIn("mm") Length width) {}
 * }</pre>
 */
package org.mensura.jdbc;
