/** Plans the runs, screens the parameters, fits the surrogates and stores them. */
@NonNullByDefault
package org.quantifield.study.internal.fit;

import org.eclipse.jdt.annotation.NonNullByDefault;
