/** The RBF metamodel: interpolation, its choice by leave-one-out, and designs that grow. */
@NonNullByDefault
package org.quantifield.metamodel.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
