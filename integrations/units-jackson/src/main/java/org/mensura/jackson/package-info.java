/** JSON for quantities. Start at {@link org.mensura.jackson.MensuraModule}. */
package org.mensura.jackson;
