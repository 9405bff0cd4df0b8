/** Test support: {@link org.mensura.testkit.UnitSystemContract} and {@link org.mensura.testkit.QuantityMatchers}. */
package org.mensura.testkit;
