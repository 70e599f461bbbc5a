package org.quantifield.surrogate.internal.coarse;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** The division of a budget, for seeded random costs and budgets. */
class DivisionTest {
  @Test
  void aBudgetIsSpentButNotExceededAndALargerOneKeepsEveryRun() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 2000; trial++) {
      Division division =
          new Division(Math.pow(10, random.nextDouble(-4, -0.4)), random.nextInt(1, 60), 0);
      int budget = random.nextInt(13, 300);
      Division.Counts plan = division.plan(budget);
      Division.Counts larger = division.plan(budget + 1);
      String place = division + " " + budget + ": " + plan + " " + larger;
      assertTrue(
          division.costOf(plan) <= budget + 1e-6 && division.costOf(plan) > budget - 1, place);
      assertTrue(larger.fine() >= plan.fine() && larger.coarse() >= plan.coarse(), place);
    }
  }
}
