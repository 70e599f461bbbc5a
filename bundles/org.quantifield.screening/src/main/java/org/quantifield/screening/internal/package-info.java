/**
 * Which parameters matter, and whether they act linearly (Steffes-lai, Rosseel and Clees, section
 * 3).
 */
@NonNullByDefault
package org.quantifield.screening.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
