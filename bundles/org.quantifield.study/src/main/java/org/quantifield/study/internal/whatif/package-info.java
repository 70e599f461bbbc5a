/** Answers questions from a fitted surrogate, fast enough for sliders, and never simulates. */
@NonNullByDefault
package org.quantifield.study.internal.whatif;

import org.eclipse.jdt.annotation.NonNullByDefault;
