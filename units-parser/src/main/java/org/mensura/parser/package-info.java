/** Text to units and quantities. Start at {@link org.mensura.parser.UnitParser}. */
package org.mensura.parser;
