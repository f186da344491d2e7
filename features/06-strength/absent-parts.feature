Feature: Chapter 6 asks nothing about parts that a job does not have

  Scenario: A plain wall
    Given form.kind is "wall"
    And design.method is "ASD"
    Then the check platform.bracket is not applicable
    And the check platform.support is not applicable
    And platform.overturning_moment is not applicable
    And the check accessory.strength is not applicable
    And ties.design_strength is not applicable
    And the check test.strength is not applicable
    And test.design_strength is not applicable
    And the check attest:6.3.3 is not applicable
