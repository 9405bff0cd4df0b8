/** British imperial units. The constants are in {@link org.mensura.imperial.Imperial}. */
package org.mensura.imperial;
