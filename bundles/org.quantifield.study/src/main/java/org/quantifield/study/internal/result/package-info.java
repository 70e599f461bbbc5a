/** What the commands find, and its JSON form. */
@NonNullByDefault
package org.quantifield.study.internal.result;

import org.eclipse.jdt.annotation.NonNullByDefault;
