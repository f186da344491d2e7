Feature: The method of a verdict, and the ratio as continuous beams (Continuous 9)
  A stud of the handbook's wall puts P = 1.1 x 720 plf x 28 in = 1848 lb on a wale of three 24 in spans. The worst shear
  comes with studs at 7 and 19 in along each span, where the second is just clear of the 1.5 + 3.5 in beside a tie. The
  equation of three moments gives 96 M + 24 M = 642 P, so M = 5.35 P, and V = (7 + 19 + 5.35) P / 24 = 2414 lb. The wales
  allow 1485 lb, so the ratio is 1.625.

  Background:
    Given the job "../../examples/handbook-wall.toml"

  Scenario: The handbook's wall passes by its own method, and is told the other ratio
    Then the verdict is pass
    And form.continuous_ratio is 1.625
    And the summary says "Analysis: tributary"
    And the summary says "is 1.63, for Shear in the wales (wales.shear)"
    And the job has a note containing "under continuous analysis is 1.63"

  Scenario: Under the continuous method the ratio is the job's own
    Given design.analysis is "continuous"
    Then the verdict is fail
    And form.continuous_ratio is 1.625
    And the summary says "Analysis: continuous"
    And the summary does not say "As continuous beams"

  Scenario: Positions imply the continuous method
    Given wales.positions is "8, 36, 64, 92, 120 in"
    Then the summary says "Analysis: continuous"
    And the summary does not say "As continuous beams"

  Scenario: A form that passes by both methods has no warning
    Given wales.spacing is "14 in"
    And studs.spacing is "8 in"
    Then the summary says "Analysis: tributary"
    And the summary does not say "As continuous beams"

  Scenario: A job that asks only for the pressure is not told of its members
    Given only section 7 is checked
    Then the summary does not say "As continuous beams"

  Scenario: A job that asks for the members is told of them
    Given only section 8.2.2.1 is checked
    Then the summary says "is 1.63"

  Scenario: A form with no members has no method to name
    Given the job "../../examples/rated-wall.toml"
    Then form.continuous_ratio is not applicable
    And the summary does not say "Analysis"
