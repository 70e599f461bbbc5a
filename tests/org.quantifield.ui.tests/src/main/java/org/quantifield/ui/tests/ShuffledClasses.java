package org.quantifield.ui.tests;

import java.util.Comparator;
import org.junit.jupiter.api.ClassOrderer;
import org.junit.jupiter.api.ClassOrdererContext;

/**
 * Runs the test classes in a seeded random order. {@link BeforeRestartTest} comes last, since the
 * next process must find the window as it leaves it.
 */
public final class ShuffledClasses extends ClassOrderer.Random {
  @Override
  public void orderClasses(ClassOrdererContext context) {
    var classes = context.getClassDescriptors();
    // Sorted first, so that the seed alone decides the order, and not the file system.
    classes.sort(Comparator.comparing(test -> test.getTestClass().getName()));
    super.orderClasses(context);
    classes.sort(Comparator.comparing(test -> test.getTestClass() == BeforeRestartTest.class));
  }
}
