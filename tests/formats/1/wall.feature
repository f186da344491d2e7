Feature: Scenarios as the first release wrote them

  Scenario: A wall under the proposal
    Given the edition "proposal"
    And the facts:
      | form.kind                      | wall    |
      | form.height                    | 12 ft   |
      | concrete.unit_weight           | 145 pcf |
      | concrete.slump                 | 5 in    |
      | pressure.chemistry_coefficient | 1.2     |
      | placement.rate                 | 4 ft/h  |
      | placement.vibration_depth      | 3 ft    |
    Then pressure.max asks for concrete.temperature
    Given concrete.temperature is "80 F"
    Then pressure.max is 750 psf within 0.1%
    And pressure.max is governed by Eq. 7.2.2.1b
    And pressure.max cites amendment P1
    And the check near.bending has a demand of 40 lb*ft
    And the check near.bending has a capacity of 90 lb*ft
    And the check near.bending passes
    And the verdict is incomplete
