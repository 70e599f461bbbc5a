/** What every plug-in needs: settings that know their line, input errors, progress and digests. */
@NonNullByDefault
package org.quantifield.core;

import org.eclipse.jdt.annotation.NonNullByDefault;
