/** The SI, the units used with it, its prefixes and the physical constants. The constants are in {@link org.mensura.si.SI}. */
package org.mensura.si;
