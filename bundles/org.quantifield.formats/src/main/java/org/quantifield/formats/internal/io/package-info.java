/** What all parsers share: a cursor over a file's bytes, limits on memory, and a mesh builder. */
@NonNullByDefault
package org.quantifield.formats.internal.io;

import org.eclipse.jdt.annotation.NonNullByDefault;
