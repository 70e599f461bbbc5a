/** Text, files, JSON and the extension registry, shared by Quantifield's own bundles. */
@NonNullByDefault
package org.quantifield.core.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
