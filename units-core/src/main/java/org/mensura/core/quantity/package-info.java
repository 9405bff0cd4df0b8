/** The typed quantities, points and vectors, with the laws between them. All are immutable and thread-safe. */
package org.mensura.core.quantity;
